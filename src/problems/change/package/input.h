#include <vector>

#include "../../../contest/package/input-reader.h"

struct Change {
  Number coins;
  std::vector<Number> bills, weights;

  explicit Change(InputReader& input) {
    const Number n = input.number("n", 1, 100000);
    coins = input.number("m", 0, 1000000000);
    input.endLine();
    bills = input.wholeLine(n, "c", 1, 100000);
    weights = input.wholeLine(n, "w", 1, 100000);
    input.end();
  }
};
