//! Splits text into whole numbers and words, passing over separators and comments.

use std::ops::Range;

#[derive(Clone, Copy, Debug)]
pub(super) struct Token {
    /// `None` for anything but a whole number. Saturates.
    pub value: Option<i64>,
    pub start: usize,
    pub end: usize,
}

impl Token {
    pub fn span(self) -> Range<usize> {
        self.start..self.end
    }
}

#[derive(Clone)]
pub(super) struct Lexer<'a> {
    pub text: &'a str,
    pub at: usize,
}

impl<'a> Lexer<'a> {
    pub fn new(text: &'a str, at: usize) -> Self {
        Self { text, at }
    }

    pub fn peek(&self) -> Option<Token> {
        self.clone().next()
    }

    /// The tokens of the next line that has any.
    pub fn line(&mut self) -> Option<Line> {
        let first = self.next()?;
        let mut line = Line { first, end: first.end, numbers: usize::from(first.value.is_some()) };
        while let Some(token) = self.peek().filter(|token| !self.breaks_line(line.end..token.start)) {
            (self.at, line.end) = (token.end, token.end);
            line.numbers += usize::from(token.value.is_some());
        }
        Some(line)
    }

    /// The next three numbers and where they end, if each is up to seven plain digits after one space. That is how
    /// programs write an exit, and it can be read with one bounds check and no token.
    #[inline]
    pub fn peek_plain_triple(&self) -> Option<([u32; 3], usize)> {
        let window: &[u8; 25] = self.text.as_bytes().get(self.at..)?.first_chunk()?;
        let (mut values, mut end) = ([0; 3], 0);
        for value in &mut values {
            let length;
            (*value, length) = leading_digits(*window[end + 1..].first_chunk()?);
            if window[end] != b' ' || !(1..8).contains(&length) {
                return None;
            }
            end += 1 + length;
        }
        is_plain_space(window[end]).then_some((values, self.at + end))
    }

    pub fn breaks_line(&self, span: Range<usize>) -> bool {
        self.text.as_bytes()[span].iter().any(|byte| matches!(byte, b'\n' | b'\r'))
    }

    /// Everything but plain digits between plain spaces.
    #[inline(never)]
    fn unusual_token(&mut self) -> Option<Token> {
        loop {
            self.at = self.text.len() - self.text[self.at..].trim_start_matches(is_separator).len();
            let rest = &self.text[self.at..];
            let line = || rest.find(['\n', '\r']).unwrap_or(rest.len());
            let word = &rest[..rest.find(|c| c == '#' || is_separator(c)).unwrap_or(rest.len())];
            let before = &self.text[..self.at];
            let names_fence =
                before.ends_with("```") && word.starts_with(char::is_alphabetic) && word != "impossible";
            if rest.starts_with('#') || rest.starts_with("~~~") {
                self.at += line();
            } else if names_fence {
                self.at += word.len();
            } else {
                let start = self.at;
                self.at += word.len();
                return (!word.is_empty()).then(|| Token { value: whole_number(word), start, end: self.at });
            }
        }
    }
}

impl Iterator for Lexer<'_> {
    type Item = Token;

    #[inline]
    fn next(&mut self) -> Option<Token> {
        let bytes = self.text.as_bytes();
        let mut start = self.at;
        while bytes.get(start).copied().is_some_and(is_plain_space) {
            start += 1;
        }
        if let Some(&word) = bytes.get(start..).and_then(<[u8]>::first_chunk::<8>) {
            let (value, length) = leading_digits(word);
            if (1..8).contains(&length) && is_plain_space(word[length]) {
                self.at = start + length;
                return Some(Token { value: Some(value.into()), start, end: self.at });
            }
        }
        self.at = start;
        self.unusual_token()
    }
}

/// The value and count of the digits that eight bytes start with, found without a branch for each digit.
#[inline]
fn leading_digits(word: [u8; 8]) -> (u32, usize) {
    const EACH: u64 = 0x0101_0101_0101_0101;
    let digits = u64::from_le_bytes(word) ^ (EACH * 0x30);
    let not_digits = (digits | digits.wrapping_add(EACH * 0x76)) & (EACH * 0x80);
    let length = not_digits.trailing_zeros() / 8;
    let digits = digits.unbounded_shl(64 - 8 * length);
    let pairs = (digits.wrapping_mul(10) + (digits >> 8)) & 0x00FF_00FF_00FF_00FF;
    let fours = (pairs.wrapping_mul(100) + (pairs >> 16)) & 0x0000_FFFF_0000_FFFF;
    ((fours.wrapping_mul(10_000) + (fours >> 32)) as u32, length as usize)
}

pub(super) struct Line {
    pub first: Token,
    pub end: usize,
    pub numbers: usize,
}

impl Line {
    pub fn span(&self) -> Range<usize> {
        self.first.start..self.end
    }
}

#[inline]
fn is_plain_space(byte: u8) -> bool {
    matches!(byte, b' ' | b'\n' | b'\r')
}

fn is_separator(c: char) -> bool {
    c.is_whitespace()
        || matches!(
            c,
            ',' | ';' | '"' | '\'' | '`' | '>' | '“' | '”' | '„' | '‘' | '’' | '«' | '»' | '\u{1A}'
        )
        || matches!(c, '\u{200B}'..='\u{200F}' | '\u{202A}'..='\u{202E}' | '\u{2060}' | '\u{FEFF}')
}

/// Whether a word is negative, and its digits, without a sign or a degree sign.
pub(super) fn sign_and_digits(word: &str) -> (bool, &str) {
    let word = word.strip_suffix(['°', 'º']).unwrap_or(word);
    word.strip_prefix(['-', '−'])
        .map_or((false, word.strip_prefix('+').unwrap_or(word)), |digits| (true, digits))
}

fn whole_number(word: &str) -> Option<i64> {
    let (negative, digits) = sign_and_digits(word);
    let add =
        |value: i64, digit: char| Some(value.saturating_mul(10).saturating_add(digit.to_digit(10)?.into()));
    let value = digits.chars().try_fold(0, add).filter(|_| !digits.is_empty())?;
    Some(if negative { -value } else { value })
}
