#include <cstdio>
#include <fstream>
#include <string>

#include "output-reader.h"

struct Verdict {
  int exitCode;
  std::string message;
};

inline Verdict judgesFault(const std::string& reason) { return {3, "FAIL " + reason}; }

// `Rules::value` reads a whole output, rejects it unless it is legal, and returns its first number.
// `Rules::beats` says whether one such value is provably better than another.
template <class Rules>
Verdict judge(std::FILE* inputFile, std::FILE* answerFile) {
  if (!inputFile || !answerFile) return judgesFault("cannot read the input or the jury's answer");
  bool juryIsRead = false;
  try {
    InputReader input(inputFile, false);
    const typename Rules::Instance instance(input);
    OutputReader answer(answerFile);
    const Number best = Rules::value(instance, answer);
    juryIsRead = true;
    OutputReader output(stdin);
    const Number given = Rules::value(instance, output);
    if (given == best) return {42, "ok the answer is " + to_string(best)};
    if (Rules::beats(given, best)) return judgesFault(to_string(given) + " beats the jury's " + to_string(best));
    return {43, "wrong answer " + to_string(given) + " is given, but the answer is " + to_string(best)};
  } catch (const BadInput& fault) {
    return judgesFault("the input is invalid: " + fault.reason);
  } catch (const Rejection& rejection) {
    return juryIsRead ? Verdict{43, rejection.message} : judgesFault("the jury's answer is wrong: " + rejection.message);
  }
}

// Usage: checker INPUT ANSWER FEEDBACK_DIR < OUTPUT. Exits 42 to accept, 43 to reject, and 3 if the judge is at fault.
template <class Rules>
int check(int count, char** words) {
  if (count < 4) {
    std::fputs("usage: checker INPUT ANSWER FEEDBACK_DIR < OUTPUT\n", stderr);
    return 3;
  }
  const Verdict verdict = judge<Rules>(std::fopen(words[1], "rb"), std::fopen(words[2], "rb"));
  std::ofstream(std::string(words[3]) + "/judgemessage.txt") << verdict.message << '\n';
  if (verdict.exitCode == 3) std::fprintf(stderr, "%s\n", verdict.message.c_str());
  return verdict.exitCode;
}
