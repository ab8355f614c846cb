#include <cstdio>
#include <string>
#include <vector>

using Number = long long;
using std::to_string;

struct BadInput {
  std::string reason;
};

// Reads a test. If strict: single spaces, LF endings, one final newline and no leading zeros.
class InputReader {
 public:
  InputReader(std::FILE* file, bool strict) : file(file), strict(strict), next(std::getc(file)) {}

  Number number(const char* name, Number least, Number most) {
    if (!strict) skipSpacing();
    else if (!atLineStart) take(' ', "a space and then ", name);
    atLineStart = false;
    if (!atDigit()) refuse(std::string("expected the digits of ") + name);
    const bool startsWithZero = next == '0';
    Number value = 0;
    for (int digits = 0; atDigit() && value <= most; ++digits, advance()) {
      if (strict && startsWithZero && digits > 0) refuse(std::string(name) + " has a leading zero");
      value = value * 10 + (next - '0');
    }
    if (value < least || value > most) {
      refuse(std::string(name) + " must be from " + to_string(least) + " to " + to_string(most));
    }
    return value;
  }

  std::vector<Number> wholeLine(Number count, const char* name, Number least, Number most) {
    std::vector<Number> values(count);
    for (Number& value : values) value = number(name, least, most);
    endLine();
    return values;
  }

  void endLine() {
    if (strict) take('\n', "the line to end here, in ", "LF alone");
    atLineStart = true;
  }

  void end() {
    if (!strict) skipSpacing();
    if (next != EOF) refuse("the input goes on after its last number");
  }

 private:
  std::FILE* file;
  bool strict;
  int next;
  int line = 1;
  bool atLineStart = true;

  bool atDigit() const { return next >= '0' && next <= '9'; }

  void advance() {
    if (next == '\n') ++line;
    next = std::getc(file);
  }

  void skipSpacing() {
    while (next == ' ' || next == '\n' || next == '\r' || next == '\t') advance();
  }

  void take(char wanted, const char* expected, const char* detail) {
    if (next != wanted) refuse(std::string("expected ") + expected + detail);
    advance();
  }

  [[noreturn]] void refuse(const std::string& cause) const { throw BadInput{"line " + to_string(line) + ": " + cause}; }
};
