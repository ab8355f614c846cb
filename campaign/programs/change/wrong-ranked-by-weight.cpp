// Ranks days by w alone, whatever the number of coins in the change.
// A true diagnosis says: by w alone
#include <cstdio>
#include <queue>
#include <utility>
#include <vector>

int main() {
  int n;
  long long coins;
  std::scanf("%d %lld", &n, &coins);
  std::vector<int> price(n), weight(n);
  for (int& value : price) std::scanf("%d", &value);
  for (int& value : weight) std::scanf("%d", &value);
  auto cost = [&](int day) { return (100 - price[day] % 100) * weight[day]; };

  std::priority_queue<std::pair<int, int>> unbroken;  // negated weight, day
  std::vector<bool> broken(n);
  long long total = 0;
  for (int day = 0; day < n; ++day) {
    if (price[day] % 100 == 0) continue;
    unbroken.emplace(-weight[day], day);
    coins -= price[day] % 100;
    if (coins < 0) {
      int chosen = unbroken.top().second;
      unbroken.pop();
      broken[chosen] = true;
      total += cost(chosen);
      coins += 100;
    }
  }

  std::printf("%lld\n", total);
  for (int day = 0; day < n; ++day) {
    if (broken[day]) std::printf("%d 0\n", price[day] / 100 + 1);
    else std::printf("%d %d\n", price[day] / 100, price[day] % 100);
  }
}
