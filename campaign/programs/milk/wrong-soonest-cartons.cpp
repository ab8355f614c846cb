// Searches over the soonest-expiring shop cartons instead of the latest.
// A true diagnosis says: soonest-expiring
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
  std::sort(shop.begin(), shop.end());

  auto canBuy = [&](int count) {
    int nextFridge = 0, nextShop = 0;
    for (int drunk = 0; drunk < n + count; ++drunk) {
      bool fromShop = nextFridge == n || (nextShop < count && shop[nextShop].first < fridge[nextFridge]);
      int expiry = fromShop ? shop[nextShop++].first : fridge[nextFridge++];
      if (drunk >= k * (expiry + 1LL)) return false;
    }
    return true;
  };
  if (!canBuy(0)) {
    std::puts("-1");
    return 0;
  }

  int low = 0, high = m;
  while (low < high) {
    int middle = (low + high + 1) / 2;
    if (canBuy(middle)) low = middle;
    else high = middle - 1;
  }
  std::printf("%d\n", low);
  for (int i = 0; i < low; ++i) std::printf("%d ", shop[i].second);
  std::puts("");
}
