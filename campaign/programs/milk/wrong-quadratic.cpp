// Checks the whole fridge again for every shop carton, which takes quadratic time.
// Least failing input: depends on the machine
// A true diagnosis says: as the square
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
  std::sort(fridge.begin(), fridge.end());

  auto drinkable = [&] {
    for (int drunk = 0; drunk < int(fridge.size()); ++drunk) {
      if (drunk / k > fridge[drunk]) return false;
    }
    return true;
  };
  if (!drinkable()) {
    std::puts("-1");
    return 0;
  }

  std::vector<int> bought;
  for (auto [expiry, position] : shop) {
    auto added = fridge.insert(std::upper_bound(fridge.begin(), fridge.end(), expiry), expiry);
    if (drinkable()) bought.push_back(position);
    else fridge.erase(added);
  }
  std::printf("%zu\n", bought.size());
  for (int position : bought) std::printf("%d ", position);
  std::puts("");
}
