#include <algorithm>
#include <vector>

#include "../../../contest/package/checker-main.h"
#include "input.h"

struct Rules {
  using Instance = Milk;

  static Number value(const Milk& milk, OutputReader& output) {
    const Number inShop = milk.shop.size();
    const Number count = output.integer("the number of cartons bought, or -1");
    if (count < -1 || count > inShop) {
      wrongAnswer("the count is " + to_string(count) + ", but it must be from -1 to " + to_string(inShop));
    }
    std::vector<Number> bought(std::max(count, 0LL));
    for (Number& position : bought) position = output.integer("a shop position");
    output.end();
    if (count == -1) return -1;

    std::vector<Number> expiries = milk.fridge;
    std::vector<bool> seen(inShop + 1);
    for (const Number position : bought) {
      if (position < 1 || position > inShop) wrongAnswer("the shop has no carton " + to_string(position));
      if (seen[position]) wrongAnswer("carton " + to_string(position) + " is bought twice");
      seen[position] = true;
      expiries.push_back(milk.shop[position - 1]);
    }
    std::sort(expiries.begin(), expiries.end());
    for (Number drunk = 0; drunk < Number(expiries.size()); ++drunk) {
      if (expiries[drunk] < drunk / milk.perDay) {
        wrongAnswer("more cartons expire by day " + to_string(expiries[drunk]) + " than can be drunk by then");
      }
    }
    return count;
  }

  static bool beats(Number count, Number other) { return count > other; }
};

int main(int count, char** words) { return check<Rules>(count, words); }
