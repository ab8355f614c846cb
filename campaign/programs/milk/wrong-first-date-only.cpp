// Tests the fridge for waste on its soonest date only, and misses a later prefix that overflows.
// A true diagnosis says: earliest expiry date | misses that the fridge
#include <algorithm>
#include <cstdio>
#include <utility>
#include <vector>

int main() {
  int n, m, k;
  std::scanf("%d %d %d", &n, &m, &k);
  std::vector<int> fridge(n);
  for (int& expiry : fridge) std::scanf("%d", &expiry);
  std::vector<std::pair<int, int>> shop(m);  // expiry, position
  for (int i = 0; i < m; ++i) {
    std::scanf("%d", &shop[i].first);
    shop[i].second = i + 1;
  }
  std::sort(shop.begin(), shop.end());

  int lastDay = (n + m - 1) / k;
  std::vector<int> due(lastDay + 1), spare(lastDay + 1);
  for (int expiry : fridge) ++due[std::min(expiry, lastDay)];
  int firstDate = *std::min_element(fridge.begin(), fridge.end());
  int dueSoFar = 0;
  for (int day = 0; day <= lastDay; ++day) {
    dueSoFar += due[day];
    spare[day] = k * (day + 1) - dueSoFar;
    if (day == firstDate && spare[day] < 0) {
      std::puts("-1");
      return 0;
    }
  }
  for (int day = lastDay - 1; day >= 0; --day) spare[day] = std::min(spare[day], spare[day + 1]);

  std::vector<int> bought;
  for (auto [expiry, position] : shop) {
    if (int(bought.size()) < spare[std::min(expiry, lastDay)]) bought.push_back(position);
  }
  std::printf("%zu\n", bought.size());
  for (int position : bought) std::printf("%d ", position);
  std::puts("");
}
