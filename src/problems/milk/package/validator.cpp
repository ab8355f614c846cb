#include "../../../contest/package/validator-main.h"
#include "input.h"

int main() { return validate<Milk>(); }
