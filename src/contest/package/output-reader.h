#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <string>

#include "input-reader.h"

struct Rejection {
  std::string message;
};

[[noreturn]] inline void wrongAnswer(const std::string& reason) { throw Rejection{"wrong answer " + reason}; }
[[noreturn]] inline void wrongFormat(const std::string& reason) { throw Rejection{"wrong output format " + reason}; }

// Reads an output as testlib does: any ASCII spacing, but only plainly written 64-bit integers.
// A byte-order mark is skipped, and says whether the rest is UTF-16.
class OutputReader {
 public:
  explicit OutputReader(std::FILE* file) : file(file), next(std::getc(file)) {
    if (next == 0xEF && std::getc(file) == 0xBB && std::getc(file) == 0xBF) encoding = Bytes;
    else if (next == 0xFF && std::getc(file) == 0xFE) encoding = LittleEndian;
    else if (next == 0xFE && std::getc(file) == 0xFF) encoding = BigEndian;
    else return;
    advance();
  }

  Number integer(const char* what) {
    const std::string text = token();
    if (text.empty()) wrongFormat(std::string("expected ") + what + ", but the output ends");
    errno = 0;
    const Number value = std::strtoll(text.c_str(), nullptr, 10);
    if (errno != 0 || to_string(value) != text) refuse(std::string("a plain 64-bit integer for ") + what, text);
    return value;
  }

  void end() {
    const std::string text = token();
    if (!text.empty()) refuse("the end of the output", text);
  }

 private:
  std::FILE* file;
  int next;
  int line = 1;
  enum { Bytes, LittleEndian, BigEndian } encoding = Bytes;

  bool atSpace() const { return next == ' ' || next == '\n' || next == '\r' || next == '\t'; }

  void advance() {
    if (next == '\n') ++line;
    next = std::getc(file);
    if (encoding == Bytes || next == EOF) return;
    const int second = std::getc(file);
    if (second == EOF) next = '?';
    else next = encoding == LittleEndian ? second * 256 + next : next * 256 + second;
  }

  // Empty at the end. It is cut short and made printable, since it goes into a message.
  std::string token() {
    while (atSpace()) advance();
    std::string text;
    for (; next != EOF && !atSpace() && text.size() < 40; advance()) text += next > ' ' && next <= '~' ? char(next) : '?';
    return text;
  }

  [[noreturn]] void refuse(const std::string& expected, const std::string& found) const {
    wrongFormat("line " + to_string(line) + ": expected " + expected + ", found \"" + found + "\"");
  }
};
