// Requires exactly m disturbances instead of at most m.
// A true diagnosis says: exactly m
#include <algorithm>
#include <cstdio>
#include <set>
#include <utility>
#include <vector>

constexpr long long infinity = 1000000000000000000;

using Pick = std::pair<int, int>;  // coins, last busy moment

int main() {
  int n, m, k;
  std::scanf("%d %d %d", &n, &m, &k);
  std::vector<std::vector<Pick>> opening(n + 1), closing(n + 1);
  for (int i = 0; i < k; ++i) {
    int start, end, busyUntil, coins;
    std::scanf("%d %d %d %d", &start, &end, &busyUntil, &coins);
    opening[start].emplace_back(coins, busyUntil);
    closing[end].emplace_back(coins, busyUntil);
  }

  std::vector<Pick> pick(n + 1);
  std::multiset<Pick> available;
  for (int time = 1; time <= n; ++time) {
    for (Pick envelope : opening[time]) available.insert(envelope);
    pick[time] = available.empty() ? Pick(0, time) : *available.rbegin();
    for (Pick envelope : closing[time]) available.erase(available.find(envelope));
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
    if (used == m) answer = reached[n + 1];
    reached.swap(next);
  }
  std::printf("%lld\n", answer);
}
