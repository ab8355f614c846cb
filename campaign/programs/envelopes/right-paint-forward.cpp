// Paints the timeline with the best envelopes first, then pushes totals forwards from time 1.
#include <algorithm>
#include <cstdio>
#include <numeric>
#include <utility>
#include <vector>

constexpr long long infinity = 1000000000000000000;

struct Envelope {
  int start, end, busyUntil, coins;
};
using Pick = std::pair<int, int>;  // coins, last busy moment

int main() {
  int n, m, k;
  std::scanf("%d %d %d", &n, &m, &k);
  std::vector<Envelope> envelopes(k);
  for (auto& [start, end, busyUntil, coins] : envelopes) {
    std::scanf("%d %d %d %d", &start, &end, &busyUntil, &coins);
  }

  std::sort(envelopes.begin(), envelopes.end(), [](const Envelope& a, const Envelope& b) {
    return Pick(a.coins, a.busyUntil) > Pick(b.coins, b.busyUntil);
  });
  std::vector<Pick> pick(n + 1);
  for (int time = 1; time <= n; ++time) pick[time] = {0, time};
  std::vector<int> skipTo(n + 2);
  std::iota(skipTo.begin(), skipTo.end(), 0);
  auto firstUnpainted = [&](int time) {
    while (skipTo[time] != time) time = skipTo[time] = skipTo[skipTo[time]];
    return time;
  };
  for (auto [start, end, busyUntil, coins] : envelopes) {
    for (int time = firstUnpainted(start); time <= end; time = firstUnpainted(time)) {
      pick[time] = {coins, busyUntil};
      skipTo[time] = time + 1;
    }
  }

  // The least total on reaching each time, with this many disturbances used and with one more.
  std::vector<long long> reached(n + 2, infinity), next;
  reached[1] = 0;
  long long answer = infinity;
  for (int used = 0; used <= m; ++used) {
    next.assign(n + 2, infinity);
    for (int time = 1; time <= n; ++time) {
      auto [coins, busyUntil] = pick[time];
      reached[busyUntil + 1] = std::min(reached[busyUntil + 1], reached[time] + coins);
      next[time + 1] = reached[time];
    }
    answer = std::min(answer, reached[n + 1]);
    reached.swap(next);
  }
  std::printf("%lld\n", answer);
}
