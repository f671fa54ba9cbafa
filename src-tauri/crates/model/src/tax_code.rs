//! The form and the check character of the codice fiscale and the partita IVA.

/// What a letter, or the digit of the same rank, is worth in an odd position.
const ODD_VALUES: [u32; 26] = [
    1, 0, 5, 7, 9, 13, 15, 17, 19, 21, 2, 4, 18, 20, 11, 3, 6, 8, 12, 14, 16, 10, 22, 25, 24, 23,
];

/// These letters replace digits when two people would have the same code.
const DIGIT_STAND_INS: &[u8] = b"LMNPQRSTUV";
const MONTH_LETTERS: &[u8] = b"ABCDEHLMPRST";

/// The sixteen characters of a natural person.
pub fn is_personal(code: &str) -> bool {
    let code = code.trim().to_ascii_uppercase().into_bytes();
    let fits = |(shape, byte): (u8, &u8)| match shape {
        b'a' => byte.is_ascii_uppercase(),
        b'm' => MONTH_LETTERS.contains(byte),
        _ => byte.is_ascii_digit() || DIGIT_STAND_INS.contains(byte),
    };
    if code.len() != 16 || !"aaaaaa99m99a999a".bytes().zip(&code).all(fits) {
        return false;
    }
    let value = |(index, byte): (usize, &u8)| {
        let rank = byte - if byte.is_ascii_digit() { b'0' } else { b'A' };
        match index % 2 {
            0 => ODD_VALUES[usize::from(rank)],
            _ => u32::from(rank),
        }
    };
    let sum: u32 = code[..15].iter().enumerate().map(value).sum();
    u32::from(code[15] - b'A') == sum % 26
}

/// The eleven digits of a partita IVA, or of an organisation's codice fiscale.
pub fn is_numeric(code: &str) -> bool {
    let digits: Option<Vec<u32>> = code.trim().chars().map(|c| c.to_digit(10)).collect();
    let value = |(index, digit): (usize, &u32)| match index % 2 {
        0 => *digit,
        _ => digit * 2 / 10 + digit * 2 % 10,
    };
    digits.is_some_and(|digits| {
        digits.len() == 11 && digits.iter().enumerate().map(value).sum::<u32>() % 10 == 0
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_check_character_decides() {
        assert!(is_personal("RSSMRA80A01H501U"));
        assert!(is_personal(" rssmra80a01h50mm "));
        assert!(is_numeric("12345678903"));
        for wrong in ["RSSMRA80A01H501V", "RSSMRA80Z01H501U", "èèèèèèèè", ""] {
            assert!(!is_personal(wrong), "{wrong}");
        }
        for wrong in ["12345678901", "1234567890", "1234567890x"] {
            assert!(!is_numeric(wrong), "{wrong}");
        }
    }
}
