// Sorts the expiries in the fridge as text, so 10 comes before 2.
// A true diagnosis says: as text
#include <algorithm>
#include <cstdio>
#include <string>
#include <utility>
#include <vector>

int main() {
  int n, m, k;
  std::scanf("%d %d %d", &n, &m, &k);
  std::vector<std::string> words(n);
  for (std::string& word : words) {
    char digits[16];
    std::scanf("%15s", digits);
    word = digits;
  }
  std::sort(words.begin(), words.end());
  std::vector<int> fridge;
  for (const std::string& word : words) fridge.push_back(std::stoi(word));
  std::vector<std::pair<int, int>> shop(m);  // expiry, position
  for (int i = 0; i < m; ++i) {
    std::scanf("%d", &shop[i].first);
    shop[i].second = i + 1;
  }
  std::sort(shop.begin(), shop.end());

  auto canBuy = [&](int count) {
    int nextFridge = 0, nextShop = m - count;
    for (int drunk = 0; drunk < n + count; ++drunk) {
      bool fromShop = nextFridge == n || (nextShop < m && shop[nextShop].first < fridge[nextFridge]);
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
  for (int i = 0; i < low; ++i) std::printf("%d ", shop[m - 1 - i].second);
  std::puts("");
}
