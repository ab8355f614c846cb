// Codeforces 1106E, "Lunar New Year and Red Envelopes": a sweep with a heap, then dp[time][budget].
#include <algorithm>
#include <iostream>
#include <queue>
#include <tuple>
#include <vector>
using namespace std;

struct Envelope {
    int coins, busyUntil, closes;
    // The collector's taste: more coins, and then the later d.
    bool operator<(const Envelope& other) const {
        return tie(coins, busyUntil) < tie(other.coins, other.busyUntil);
    }
};

int main() {
    ios::sync_with_stdio(false);
    int n, m, k;
    cin >> n >> m >> k;
    vector<vector<Envelope>> opening(n + 1);
    for (int i = 0; i < k; i++) {
        int s, t, d, w;
        cin >> s >> t >> d >> w;
        opening[s].push_back({w, d, t});
    }

    // What he takes at each moment, if he is free and left alone.
    vector<Envelope> pick(n + 1);
    priority_queue<Envelope> open;
    for (int time = 1; time <= n; time++) {
        for (const Envelope& envelope : opening[time]) open.push(envelope);
        while (!open.empty() && open.top().closes < time) open.pop();
        // With nothing open, he gets 0 coins and is free at the next moment.
        pick[time] = open.empty() ? Envelope{0, time, time} : open.top();
    }

    // dp[time][budget]: the least he gets from `time` on, if he is free then and `budget` disturbances are left.
    // Totals reach 10^14, so the table takes 8 * 100002 * 201 bytes: 161 MB.
    vector<vector<long long>> dp(n + 2, vector<long long>(m + 1, 0));
    for (int time = n; time >= 1; time--) {
        for (int budget = 0; budget <= m; budget++) {
            long long least = pick[time].coins + dp[pick[time].busyUntil + 1][budget];
            if (budget > 0) least = min(least, dp[time + 1][budget - 1]);
            dp[time][budget] = least;
        }
    }
    cout << dp[1][m] << '\n';
}
