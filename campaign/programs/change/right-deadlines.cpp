// Matches days, cheapest first, to the deadlines by which one more note must be broken.
// Hands over 100 coins in place of a note wherever no later day needs them.
#include <algorithm>
#include <cstdio>
#include <set>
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

  std::set<int> deadlines;
  std::vector<std::pair<int, int>> candidates;  // cost, day
  long long balance = coins;
  for (int day = 0; day < n; ++day) {
    if (price[day] % 100 == 0) continue;
    candidates.emplace_back(cost(day), day);
    balance -= price[day] % 100;
    if (balance < 0) {
      deadlines.insert(day);
      balance += 100;
    }
  }
  std::sort(candidates.begin(), candidates.end());

  std::vector<bool> broken(n);
  long long total = 0;
  for (auto [dayCost, day] : candidates) {
    auto deadline = deadlines.lower_bound(day);
    if (deadline == deadlines.end()) continue;
    deadlines.erase(deadline);
    broken[day] = true;
    total += dayCost;
  }

  std::vector<long long> spare(n);  // the fewest coins left after this day or any later one
  for (int day = 0; day < n; ++day) {
    coins += (broken[day] ? 100 : 0) - price[day] % 100;
    spare[day] = coins;
  }
  for (int day = n - 2; day >= 0; --day) spare[day] = std::min(spare[day], spare[day + 1]);

  std::printf("%lld\n", total);
  long long extraSpent = 0;
  for (int day = 0; day < n; ++day) {
    int notes = price[day] / 100, rest = price[day] % 100;
    if (broken[day]) {
      std::printf("%d 0\n", notes + 1);
    } else if (notes > 0 && spare[day] - extraSpent >= 100) {
      std::printf("%d %d\n", notes - 1, rest + 100);
      extraSpent += 100;
    } else {
      std::printf("%d %d\n", notes, rest);
    }
  }
}
