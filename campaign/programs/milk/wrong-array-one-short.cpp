// Stores shop positions 1 to m in an array of 1000000, one short at the largest m.
// Least failing input: 1000004 numbers
// A true diagnosis says: array
#include <algorithm>
#include <array>
#include <cstdio>
#include <utility>
#include <vector>

std::array<int, 1000000> shopExpiry;

int main() {
  int n, m, k;
  std::scanf("%d %d %d", &n, &m, &k);
  std::vector<int> fridge(n);
  for (int& expiry : fridge) std::scanf("%d", &expiry);
  std::vector<std::pair<int, int>> shop;  // expiry, position
  for (int position = 1; position <= m; ++position) {
    std::scanf("%d", &shopExpiry.at(position));
    shop.emplace_back(shopExpiry.at(position), position);
  }
  std::sort(shop.begin(), shop.end());

  int lastDay = (n + m - 1) / k;
  std::vector<int> due(lastDay + 1), spare(lastDay + 1);
  for (int expiry : fridge) ++due[std::min(expiry, lastDay)];
  int dueSoFar = 0;
  for (int day = 0; day <= lastDay; ++day) {
    dueSoFar += due[day];
    spare[day] = k * (day + 1) - dueSoFar;
    if (spare[day] < 0) {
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
