// Sizes its table for times up to 100000, though it also reads time n + 1.
// A true diagnosis says: array
#include <algorithm>
#include <array>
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
    for (Pick envelope : closing[time]) available.erase(available.find(envelope));
  }

  // The least total from each time on, with this budget and with one disturbance fewer.
  static std::array<long long, 100001> rows[2];
  for (int budget = 0; budget <= m; ++budget) {
    auto& least = rows[budget % 2];
    auto& previous = rows[1 - budget % 2];
    for (int time = n; time >= 1; --time) {
      auto [coins, busyUntil] = pick[time];
      least[time] = coins + least.at(busyUntil + 1);
      if (budget > 0) least[time] = std::min(least[time], previous.at(time + 1));
    }
  }
  std::printf("%lld\n", rows[m % 2][1]);
}
