#include <vector>

#include "../../../contest/package/checker-main.h"
#include "input.h"

const Number NOTE = 100, LARGEST_PAYMENT = 1000000;

[[noreturn]] void wrongDay(size_t day, const std::string& fault) { wrongAnswer("day " + to_string(day + 1) + " " + fault); }

struct Rules {
  using Instance = Change;

  static Number value(const Change& change, OutputReader& output) {
    const size_t days = change.bills.size();
    const Number total = output.integer("the total");
    std::vector<Number> notes(days), coins(days);
    for (size_t day = 0; day < days; ++day) {
      notes[day] = output.integer("a day's notes");
      coins[day] = output.integer("a day's coins");
    }
    output.end();

    Number held = change.coins, cost = 0;
    for (size_t day = 0; day < days; ++day) {
      if (notes[day] < 0 || coins[day] < 0) wrongDay(day, "pays a negative number of notes or coins");
      if (coins[day] > held) wrongDay(day, "pays " + to_string(coins[day]) + " coins, but holds " + to_string(held));
      // The notes are tested alone first, so that the product cannot overflow.
      if (notes[day] > LARGEST_PAYMENT || notes[day] * NOTE + coins[day] > LARGEST_PAYMENT) {
        wrongDay(day, "pays more than " + to_string(LARGEST_PAYMENT));
      }
      const Number back = notes[day] * NOTE + coins[day] - change.bills[day];
      if (back < 0) wrongDay(day, "pays less than the bill of " + to_string(change.bills[day]));
      held += back % NOTE - coins[day];
      cost += (back / NOTE + back % NOTE) * change.weights[day];
    }
    if (cost != total) {
      wrongAnswer("the total is given as " + to_string(total) + ", but these payments cost " + to_string(cost));
    }
    return total;
  }

  static bool beats(Number total, Number other) { return total < other; }
};

int main(int count, char** words) { return check<Rules>(count, words); }
