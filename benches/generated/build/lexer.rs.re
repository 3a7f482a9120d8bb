pub const RUST: Option<fn(&str) -> Digest> = Some(lex);

fn lex(text: &str) -> Digest {
    let bytes = text.as_bytes();
    assert_eq!(bytes.last(), Some(&0));
    let (mut digest, mut cursor, mut marker) = (Digest::default(), 0, 0);
    'token: loop {
        let start = cursor;
        /*!re2c
        re2c:define:YYCTYPE = u8;
        re2c:define:YYPEEK = "*bytes.get_unchecked(cursor)";
        re2c:define:YYSKIP = "cursor += 1;";
        re2c:define:YYBACKUP = "marker = cursor;";
        re2c:define:YYRESTORE = "cursor = marker;";
        re2c:yyfill:enable = 0;
        RULES
        * { return digest; }
        */
    }
}
