// Balances the coins over the whole period, so it spends change before receiving it.
// A true diagnosis says: one coin budget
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

  std::priority_queue<std::pair<int, int>> unbroken;  // negated cost, day
  std::vector<bool> broken(n);
  long long total = 0;
  for (int day = 0; day < n; ++day) {
    if (price[day] % 100 == 0) continue;
    unbroken.emplace(-cost(day), day);
    coins -= price[day] % 100;
  }
  while (coins < 0) {
    int chosen = unbroken.top().second;
    unbroken.pop();
    broken[chosen] = true;
    total += cost(chosen);
    coins += 100;
  }

  std::printf("%lld\n", total);
  for (int day = 0; day < n; ++day) {
    if (broken[day]) std::printf("%d 0\n", price[day] / 100 + 1);
    else std::printf("%d %d\n", price[day] / 100, price[day] % 100);
  }
}
