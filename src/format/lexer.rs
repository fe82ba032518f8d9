//! Splits text into whole numbers and words. Separators and comments are ignored.

use std::ops::Range;

/// The length of three seven-digit numbers, each with a space before it, and one more space at the end.
const MAX_TRIPLE_BYTES: usize = 3 * (1 + 7) + 1;

/// A number or a word, and its byte range in the text.
#[derive(Clone, Copy, Debug)]
pub(super) struct Token {
    /// The value of a whole number, or `None` for a word. A number that is too large for `i64` saturates.
    pub value: Option<i64>,
    pub start: usize,
    pub end: usize,
}

impl Token {
    pub fn span(self) -> Range<usize> {
        self.start..self.end
    }
}

/// An iterator over the tokens of a text.
#[derive(Clone)]
pub(super) struct Lexer<'a> {
    pub text: &'a str,
    /// The byte offset at which the search for the next token starts.
    pub at: usize,
}

impl<'a> Lexer<'a> {
    pub fn new(text: &'a str, at: usize) -> Self {
        Self { text, at }
    }

    pub fn peek(&self) -> Option<Token> {
        self.clone().next()
    }

    /// Returns the next token if it is on the current line. Otherwise the lexer does not move.
    pub fn next_on_line(&mut self) -> Option<Token> {
        // This check is an optimisation: it avoids reading the first word of the next line, which is slow.
        if self.text[self.at..].starts_with('\n') {
            return None;
        }
        let token = self.peek().filter(|token| !self.breaks_line(self.at..token.start))?;
        self.at = token.end;
        Some(token)
    }

    /// Reads from the next token to the end of that token's line. Empty lines are skipped.
    pub fn line(&mut self) -> Option<Line> {
        let first = self.next()?;
        let mut line = Line { first, end: first.end, numbers: usize::from(first.value.is_some()) };
        while let Some(token) = self.next_on_line() {
            line.end = token.end;
            line.numbers += usize::from(token.value.is_some());
        }
        Some(line)
    }

    /// Returns the next three numbers and the offset of their end, if each is one space followed by up to seven
    /// ASCII digits. Programs write an exit in this form, and it can be read quickly, with one bounds check and no
    /// tokens.
    #[inline]
    pub fn peek_plain_triple(&self) -> Option<([u32; 3], usize)> {
        let window: &[u8; MAX_TRIPLE_BYTES] = self.text.as_bytes().get(self.at..)?.first_chunk()?;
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

    /// Returns whether the gap `span` between two tokens contains a line end. The escape `\n` counts as a line end.
    pub fn breaks_line(&self, span: Range<usize>) -> bool {
        let gap = &self.text.as_bytes()[span];
        gap.iter().any(|byte| matches!(byte, b'\n' | b'\r')) || gap.windows(2).any(|pair| pair == b"\\n")
    }

    /// Reads the next token in the general case. This slow path handles words, comments and unusual separators.
    #[inline(never)]
    fn unusual_token(&mut self) -> Option<Token> {
        loop {
            self.at = self.text.len() - self.text[self.at..].trim_start_matches(is_separator).len();
            let rest = &self.text[self.at..];
            let line = || rest.find(['\n', '\r']).unwrap_or(rest.len());
            let word = first_word(rest);
            let before = &self.text[..self.at];
            // The name of a language after a Markdown code fence is ignored, and so is a `+` or `\` that joins two
            // strings in a program.
            let is_code_fence_language =
                before.ends_with("```") && word.starts_with(char::is_alphabetic) && word != "impossible";
            let joins_strings = matches!(word, "+" | "\\") && before.trim_end().ends_with(['"', '\'']);
            if starts_with_escape(rest) {
                self.at += 2;
            } else if rest.starts_with('#') || rest.starts_with("~~~") {
                self.at += line();
            } else if is_code_fence_language || joins_strings {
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
        // The fast path reads up to seven digits followed by a space or a line end.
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

/// Returns the value and the number of the digits at the start of eight bytes. All eight bytes are processed
/// together as one `u64`, which avoids a branch for each digit.
#[inline]
fn leading_digits(word: [u8; 8]) -> (u32, usize) {
    const EACH_BYTE: u64 = 0x0101_0101_0101_0101;
    // XOR with ASCII `0` turns each digit into its value. Adding 0x76 then sets the top bit of any byte above 9.
    let digits = u64::from_le_bytes(word) ^ (EACH_BYTE * 0x30);
    let not_digits = (digits | digits.wrapping_add(EACH_BYTE * 0x76)) & (EACH_BYTE * 0x80);
    let length = not_digits.trailing_zeros() / 8;
    // Shift out the bytes after the digits. Then combine neighbouring digits into pairs, fours and the whole
    // number.
    let digits = digits.unbounded_shl(64 - 8 * length);
    let pairs = (digits.wrapping_mul(10) + (digits >> 8)) & 0x00FF_00FF_00FF_00FF;
    let fours = (pairs.wrapping_mul(100) + (pairs >> 16)) & 0x0000_FFFF_0000_FFFF;
    ((fours.wrapping_mul(10_000) + (fours >> 32)) as u32, length as usize)
}

/// A summary of the tokens on one line.
pub(super) struct Line {
    pub first: Token,
    /// The byte offset of the end of the last token.
    pub end: usize,
    /// How many of the tokens are whole numbers.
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

/// Returns whether the text starts with `\n`, `\r` or `\t`, as written in a string in a program or in JSON.
fn starts_with_escape(text: &str) -> bool {
    matches!(text.as_bytes(), [b'\\', b'n' | b'r' | b't', ..])
}

/// Returns the text up to the first separator or comment. An escape such as `\n` ends a number, but does not end a
/// word such as `C:\new`.
fn first_word(text: &str) -> &str {
    let ends_word = |c| c == '#' || is_separator(c);
    let (head, rest) = text.split_at(text.find(|c| c == '\\' || ends_word(c)).unwrap_or(text.len()));
    if starts_with_escape(rest) && (head.is_empty() || head == "impossible" || whole_number(head).is_some()) {
        return head;
    }
    &text[..head.len() + rest.find(ends_word).unwrap_or(rest.len())]
}

/// Returns whether a character separates tokens. Besides white space, these are the commas, quotation marks and
/// invisible characters that are often copied with a map from a web page, an email or a program.
fn is_separator(c: char) -> bool {
    c.is_whitespace()
        || matches!(c, '，' | '；' | '、')
        || matches!(
            c,
            ',' | ';' | '"' | '\'' | '`' | '>' | '“' | '”' | '„' | '‘' | '’' | '«' | '»' | '\u{1A}'
        )
        || matches!(c, '\u{200B}'..='\u{200F}' | '\u{202A}'..='\u{202E}' | '\u{2060}' | '\u{FEFF}')
}

/// Returns whether a word is negative, and the word without its plus, minus or degree sign.
pub(super) fn sign_and_digits(word: &str) -> (bool, &str) {
    let word = word.strip_suffix(['°', 'º']).unwrap_or(word);
    word.strip_prefix(['-', '−', '－'])
        .map_or((false, word.strip_prefix('+').unwrap_or(word)), |digits| (true, digits))
}

/// Returns the value of an ASCII or full-width digit.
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
