// Erases from the multiset by value, which removes all equal (w, d) pairs together.
// A true diagnosis says: same w and d
#include <algorithm>
#include <cstdio>
#include <set>
#include <utility>
#include <vector>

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
    for (Pick envelope : closing[time]) available.erase(envelope);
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
