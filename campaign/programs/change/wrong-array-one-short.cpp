// Marks days 1 to n in an array of 100000, one short at the largest n.
// Least failing input: 200002 numbers
// A true diagnosis says: array
#include <array>
#include <cstdio>
#include <queue>
#include <utility>
#include <vector>

std::array<bool, 100000> broken;  // indexed by day number, from 1

int main() {
  int n;
  long long coins;
  std::scanf("%d %lld", &n, &coins);
  std::vector<int> price(n), weight(n);
  for (int& value : price) std::scanf("%d", &value);
  for (int& value : weight) std::scanf("%d", &value);
  auto cost = [&](int day) { return (100 - price[day] % 100) * weight[day]; };

  std::priority_queue<std::pair<int, int>> unbroken;  // negated cost, day
  long long total = 0;
  for (int day = 0; day < n; ++day) {
    if (price[day] % 100 == 0) continue;
    unbroken.emplace(-cost(day), day);
    coins -= price[day] % 100;
    if (coins < 0) {
      int chosen = unbroken.top().second;
      unbroken.pop();
      broken.at(chosen + 1) = true;
      total += cost(chosen);
      coins += 100;
    }
  }

  std::printf("%lld\n", total);
  for (int day = 0; day < n; ++day) {
    if (broken.at(day + 1)) std::printf("%d 0\n", price[day] / 100 + 1);
    else std::printf("%d %d\n", price[day] / 100, price[day] % 100);
  }
}
