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

    /// The next token, unless a line ends before it.
    pub fn next_on_line(&mut self) -> Option<Token> {
        // This spares reading the next line's first word, which is slow.
        if self.text[self.at..].starts_with('\n') {
            return None;
        }
        let token = self.peek().filter(|token| !self.breaks_line(self.at..token.start))?;
        self.at = token.end;
        Some(token)
    }

    /// The tokens of the next line that has any.
    pub fn line(&mut self) -> Option<Line> {
        let first = self.next()?;
        let mut line = Line { first, end: first.end, numbers: usize::from(first.value.is_some()) };
        while let Some(token) = self.next_on_line() {
            line.end = token.end;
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

    /// Whether a gap between tokens holds a line end, real or written `\n`.
    pub fn breaks_line(&self, span: Range<usize>) -> bool {
        let gap = &self.text.as_bytes()[span];
        gap.iter().any(|byte| matches!(byte, b'\n' | b'\r')) || gap.windows(2).any(|pair| pair == b"\\n")
    }

    /// Everything but plain digits between plain spaces.
    #[inline(never)]
    fn unusual_token(&mut self) -> Option<Token> {
        loop {
            self.at = self.text.len() - self.text[self.at..].trim_start_matches(is_separator).len();
            let rest = &self.text[self.at..];
            let line = || rest.find(['\n', '\r']).unwrap_or(rest.len());
            let word = first_word(rest);
            let before = &self.text[..self.at];
            let names_fence =
                before.ends_with("```") && word.starts_with(char::is_alphabetic) && word != "impossible";
            let joins_strings = matches!(word, "+" | "\\") && before.trim_end().ends_with(['"', '\'']);
            if starts_with_escape(rest) {
                self.at += 2;
            } else if rest.starts_with('#') || rest.starts_with("~~~") {
                self.at += line();
            } else if names_fence || joins_strings {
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

/// As a string in a program or in JSON writes a line end or a tab.
fn starts_with_escape(text: &str) -> bool {
    matches!(text.as_bytes(), [b'\\', b'n' | b'r' | b't', ..])
}

/// An escape ends a number, but not a word such as `C:\new`.
fn first_word(text: &str) -> &str {
    let ends_word = |c| c == '#' || is_separator(c);
    let (head, rest) = text.split_at(text.find(|c| c == '\\' || ends_word(c)).unwrap_or(text.len()));
    if starts_with_escape(rest) && (head.is_empty() || head == "impossible" || whole_number(head).is_some()) {
        return head;
    }
    &text[..head.len() + rest.find(ends_word).unwrap_or(rest.len())]
}

fn is_separator(c: char) -> bool {
    c.is_whitespace()
        || matches!(c, '，' | '；' | '、')
        || matches!(
            c,
            ',' | ';' | '"' | '\'' | '`' | '>' | '“' | '”' | '„' | '‘' | '’' | '«' | '»' | '\u{1A}'
        )
        || matches!(c, '\u{200B}'..='\u{200F}' | '\u{202A}'..='\u{202E}' | '\u{2060}' | '\u{FEFF}')
}

/// Whether a word is negative, and its digits, without a sign or a degree sign.
pub(super) fn sign_and_digits(word: &str) -> (bool, &str) {
    let word = word.strip_suffix(['°', 'º']).unwrap_or(word);
    word.strip_prefix(['-', '−', '－'])
        .map_or((false, word.strip_prefix('+').unwrap_or(word)), |digits| (true, digits))
}

/// Plain or full-width.
pub(super) fn digit(c: char) -> Option<i64> {
    let plain =
        if ('０'..='９').contains(&c) { Some(u32::from(c) - u32::from('０')) } else { c.to_digit(10) };
    plain.map(i64::from)
}

fn whole_number(word: &str) -> Option<i64> {
    let (negative, digits) = sign_and_digits(word);
    let add = |value: i64, c: char| Some(value.saturating_mul(10).saturating_add(digit(c)?));
    let value = digits.chars().try_fold(0, add).filter(|_| !digits.is_empty())?;
    Some(if negative { -value } else { value })
}
