// Always breaks a note on the day that coins run out, never on an earlier one.
// A true diagnosis says: never revises
#include <cstdio>
#include <vector>

int main() {
  int n;
  long long coins;
  std::scanf("%d %lld", &n, &coins);
  std::vector<int> price(n), weight(n);
  for (int& value : price) std::scanf("%d", &value);
  for (int& value : weight) std::scanf("%d", &value);
  auto cost = [&](int day) { return (100 - price[day] % 100) * weight[day]; };

  std::vector<bool> broken(n);
  long long total = 0;
  for (int day = 0; day < n; ++day) {
    coins -= price[day] % 100;
    if (coins < 0) {
      broken[day] = true;
      total += cost(day);
      coins += 100;
    }
  }

  std::printf("%lld\n", total);
  for (int day = 0; day < n; ++day) {
    if (broken[day]) std::printf("%d 0\n", price[day] / 100 + 1);
    else std::printf("%d %d\n", price[day] / 100, price[day] % 100);
  }
}
