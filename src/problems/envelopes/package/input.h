#include "../../../contest/package/input-reader.h"

// Keeps nothing: the checker needs only the jury's total.
struct Envelopes {
  explicit Envelopes(InputReader& input) {
    const Number n = input.number("n", 1, 100000);
    input.number("m", 0, 200);
    const Number k = input.number("k", 1, 100000);
    input.endLine();
    for (Number i = 0; i < k; ++i) {
      const Number opens = input.number("s", 1, n);
      const Number closes = input.number("t", opens, n);
      input.number("d", closes, n);
      input.number("w", 1, 1000000000);
      input.endLine();
    }
    input.end();
  }
};
