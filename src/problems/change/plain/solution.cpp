// Codeforces 767E, "Change-free": pay exactly, and when the coins run out, undo the cheapest exact payment.
#include <functional>
#include <iostream>
#include <queue>
#include <vector>
using namespace std;

int main() {
    ios::sync_with_stdio(false);
    int n;
    long long coins;
    cin >> n >> coins;
    vector<int> bill(n), weight(n);
    for (int& each : bill) cin >> each;
    for (int& each : weight) cin >> each;

    // The days paid exactly so far, as (cost of breaking a note instead, day), cheapest on top.
    using Choice = pair<int, int>;
    priority_queue<Choice, vector<Choice>, greater<Choice>> choices;
    vector<bool> breaksNote(n, false);
    long long total = 0;  // can pass 2^32

    for (int day = 0; day < n; day++) {
        int rest = bill[day] % 100;
        if (rest == 0) continue;  // notes alone pay this bill, and bring no change
        choices.push({(100 - rest) * weight[day], day});
        coins -= rest;
        if (coins < 0) {
            // Whichever day breaks a note keeps its `rest` and gets 100 - rest back: 100 coins more.
            Choice cheapest = choices.top();
            choices.pop();
            total += cheapest.first;
            breaksNote[cheapest.second] = true;
            coins += 100;
        }
    }

    cout << total << '\n';
    for (int day = 0; day < n; day++) {
        if (breaksNote[day]) cout << bill[day] / 100 + 1 << " 0\n";
        else cout << bill[day] / 100 << ' ' << bill[day] % 100 << '\n';
    }
}
