#include <stddef.h>

typedef struct { size_t count, sum; } Digest;

static inline void add(Digest *digest, size_t kind, size_t start, size_t end) {
    size_t rotated = digest->sum << 1 | digest->sum >> (8 * sizeof(size_t) - 1);
    digest->count += 1;
    digest->sum = rotated ^ (kind + 3 * start + 5 * end);
}

#define TOKEN(kind) add(&digest, kind, start - text, YYCURSOR - text)

Digest NAME(const unsigned char *text) {
    const unsigned char *YYCURSOR = text, *YYMARKER = text;
    Digest digest = {0, 0};
    for (;;) {
        const unsigned char *start = YYCURSOR;
        /*!re2c
        re2c:define:YYCTYPE = "unsigned char";
        re2c:yyfill:enable = 0;
        RULES
        * { return digest; }
        */
    }
}
