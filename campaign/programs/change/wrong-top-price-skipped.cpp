// Fills its table of notes for prices below 100000 only, so exactly that price goes unpaid.
// A true diagnosis says: too small once
#include <cstdio>
#include <queue>
#include <utility>
#include <vector>

constexpr int maxPrice = 100000;
int notesIn[maxPrice + 1];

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
    if (coins < 0) {
      int chosen = unbroken.top().second;
      unbroken.pop();
      broken[chosen] = true;
      total += cost(chosen);
      coins += 100;
    }
  }

  for (int value = 100; value < maxPrice; ++value) notesIn[value] = notesIn[value - 100] + 1;
  std::printf("%lld\n", total);
  for (int day = 0; day < n; ++day) {
    if (broken[day]) std::printf("%d 0\n", notesIn[price[day]] + 1);
    else std::printf("%d %d\n", notesIn[price[day]], price[day] % 100);
  }
}
