#include "../../../contest/package/checker-main.h"
#include "input.h"

struct Rules {
  using Instance = Envelopes;

  static Number value(const Envelopes&, OutputReader& output) {
    const Number total = output.integer("the total");
    output.end();
    return total;
  }

  // A bare total proves nothing, so a smaller one than the jury's is simply wrong.
  static bool beats(Number, Number) { return false; }
};

int main(int count, char** words) { return check<Rules>(count, words); }
