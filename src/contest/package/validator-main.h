#include <cstdio>

#include "input-reader.h"

// Usage: validator < INPUT. Exits 42 if the input is valid, and 43 if not.
template <class Instance>
int validate() {
  try {
    InputReader input(stdin, true);
    Instance{input};
    return 42;
  } catch (const BadInput& fault) {
    std::fprintf(stderr, "%s\n", fault.reason.c_str());
    return 43;
  }
}
