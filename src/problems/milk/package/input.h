#include <vector>

#include "../../../contest/package/input-reader.h"

struct Milk {
  Number perDay;
  std::vector<Number> fridge, shop;

  explicit Milk(InputReader& input) {
    const Number n = input.number("n", 1, 1000000);
    const Number m = input.number("m", 1, 1000000);
    perDay = input.number("k", 1, n + m);
    input.endLine();
    fridge = input.wholeLine(n, "f", 0, 10000000);
    shop = input.wholeLine(m, "s", 0, 10000000);
    input.end();
  }
};
