// Scans every envelope at every moment, which takes quadratic time.
// Least failing input: depends on the machine
// A true diagnosis says: as the square
#include <algorithm>
#include <cstdio>
#include <utility>
#include <vector>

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

  std::vector<Pick> pick(n + 1);
  for (int time = 1; time <= n; ++time) {
    pick[time] = {0, time};
    for (auto [start, end, busyUntil, coins] : envelopes) {
      if (start <= time && time <= end) pick[time] = std::max(pick[time], Pick(coins, busyUntil));
    }
  }

  // The least total from each time on, with this budget and with one disturbance fewer.
  std::vector<long long> least(n + 2), previous(n + 2);
  for (int budget = 0; budget <= m; ++budget) {
    least.swap(previous);
    for (int time = n; time >= 1; --time) {
      auto [coins, busyUntil] = pick[time];
      least[time] = coins + least[busyUntil + 1];
      if (budget > 0) least[time] = std::min(least[time], previous[time + 1]);
    }
  }
  std::printf("%lld\n", least[1]);
}
