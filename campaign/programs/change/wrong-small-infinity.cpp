// Rules out multiples of 100 with an "infinite" cost of 1000000, which real costs can exceed.
// A true diagnosis says: infinity | multiple of 100
#include <cstdio>
#include <queue>
#include <utility>
#include <vector>

constexpr int infinity = 1000000;

int main() {
  int n;
  long long coins;
  std::scanf("%d %lld", &n, &coins);
  std::vector<int> price(n), weight(n);
  for (int& value : price) std::scanf("%d", &value);
  for (int& value : weight) std::scanf("%d", &value);
  auto cost = [&](int day) {
    return price[day] % 100 == 0 ? infinity : (100 - price[day] % 100) * weight[day];
  };

  std::priority_queue<std::pair<int, int>> unbroken;  // negated cost, day
  std::vector<bool> broken(n);
  long long total = 0;
  for (int day = 0; day < n; ++day) {
    unbroken.emplace(-cost(day), day);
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
