// Spends each disturbance greedily on the richest envelope that is still collected.
// A true diagnosis says: blocks the richest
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

  std::vector<bool> disturbed(n + 1);
  long long answer = 0;
  for (int used = 0; used <= m; ++used) {
    long long total = 0;
    int richest = 0;
    for (int time = 1; time <= n; ++time) {
      if (disturbed[time]) continue;
      total += pick[time].first;
      if (pick[time].first > pick[richest].first) richest = time;
      time = pick[time].second;
    }
    if (used == 0 || total < answer) answer = total;
    disturbed[richest] = true;
  }
  std::printf("%lld\n", answer);
}
