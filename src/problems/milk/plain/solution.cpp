// Codeforces 767D, "Cartons of milk": sorting, and a binary search on how many to buy.
#include <algorithm>
#include <iostream>
#include <vector>
using namespace std;

struct Carton {
    int expiry, position;
};

int perDay;
vector<int> fridge;   // soonest expiry first
vector<Carton> shop;  // soonest expiry first

// Can the fridge and the `count` latest cartons of the shop all be drunk in time?
bool canDrink(int count) {
    int n = fridge.size(), m = shop.size();
    int f = 0, s = m - count;
    for (int drunk = 0; drunk < n + count; drunk++) {
        bool fromFridge = s == m || (f < n && fridge[f] <= shop[s].expiry);
        int expiry = fromFridge ? fridge[f++] : shop[s++].expiry;
        int today = drunk / perDay;
        if (expiry < today) return false;
    }
    return true;
}

int main() {
    ios::sync_with_stdio(false);  // there are up to two million numbers to read
    int n, m;
    cin >> n >> m >> perDay;
    fridge.resize(n);
    shop.resize(m);
    for (int& expiry : fridge) cin >> expiry;
    for (int i = 0; i < m; i++) {
        cin >> shop[i].expiry;
        shop[i].position = i + 1;
    }
    sort(fridge.begin(), fridge.end());
    sort(shop.begin(), shop.end(), [](Carton a, Carton b) { return a.expiry < b.expiry; });

    if (!canDrink(0)) {
        cout << "-1\n";
        return 0;
    }
    int enough = 0, tooMany = m + 1;
    while (tooMany - enough > 1) {
        int middle = (enough + tooMany) / 2;
        if (canDrink(middle)) enough = middle;
        else tooMany = middle;
    }

    cout << enough << '\n';
    for (int i = m - enough; i < m; i++) cout << shop[i].position << (i + 1 < m ? " " : "");
    cout << '\n';
}
