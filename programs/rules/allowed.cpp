#include <algorithm>
#include <optional>
#include <string>
#include <vector>

// Can a row that starts with path obey the rules?
bool allowed(const std::string& items, const std::string& path, size_t k) {
  using Row = std::string;
  // A rule gives no answer while it is too soon to say.
  using Answer = std::optional<bool>;
  const Answer too_soon;
  const bool is_full = path.size() == k;
  Row left = items;
  for (auto item : path) left.erase(left.find(item), 1);
  if (is_full) left.clear();

  const bool is_round = false;

  const bool is_mirrored = false;

  const auto has = [](const Row& row, auto item) { return row.find(item) != Row::npos; };

  const auto neighbours = [&] {
    std::vector<Row> pairs;
    for (size_t p = 1; p < path.size(); p++) pairs.push_back(path.substr(p - 1, 2));
    if (is_round && is_full && k > 1) pairs.push_back({path.back(), path[0]});
    return pairs;
  };

  const auto none_left = [&](const Row& named) { return left.find_first_of(named) == Row::npos; };

  // 0 in the pattern stands for any item.
  const auto occurs = [&](const Row& pattern, bool either_way) -> Answer {
    const size_t span = pattern.size();
    const size_t starts = span > k ? 0 : is_round ? k : k - span + 1;
    Answer answer = false;
    for (const Row& way : {pattern, either_way ? Row(pattern.rbegin(), pattern.rend()) : pattern}) {
      for (size_t start = 0; start < starts; start++) {
        bool fits = true;
        for (size_t offset = 0; offset < span; offset++) {
          const size_t p = (start + offset) % k;
          const auto item = way[offset];
          fits = fits && (item == 0 || (p < path.size() ? path[p] == item : has(left, item)));
        }
        if (fits && (is_full || start + span <= path.size())) return true;
        if (fits) answer = too_soon;
      }
    }
    return answer;
  };

  const auto together = [&](const Row& named) -> Answer {
    Row row = path;
    if (items.size() == k || none_left(named)) {
      // The best way on is to finish the present run.
      row += left;
      std::partition(row.begin() + path.size(), row.end(),
                     [&](auto item) { return has(named, item) == has(named, path.back()); });
    }
    int runs = 0;
    bool is_in_run = is_round && has(named, row.back());
    for (auto item : row) {
      runs += has(named, item) && !is_in_run;
      is_in_run = has(named, item);
    }
    if (runs > 1) return false;
    return none_left(named) ? true : too_soon;
  };

  const auto apart = [&](const Row& named) -> Answer {
    for (const Row& pair : neighbours()) {
      if (has(named, pair[0]) && has(named, pair[1])) return false;
    }
    return none_left(named) ? true : too_soon;
  };

  const auto block = [&](const Row& sequence) { return occurs(sequence, is_mirrored); };

  const auto before = [&](const Row& order) -> Answer {
    size_t next = 0;
    for (auto item : path) {
      if (!has(order, item)) continue;
      const size_t found = order.find(item, next);
      if (found == Row::npos || (items.size() == k && found > next)) return false;
      next = found + 1;
    }
    return none_left(order) ? true : too_soon;
  };

  const auto place = [&](size_t index, const Row& named) -> Answer {
    if (index < path.size()) return has(named, path[index]);
    return none_left(named) ? false : too_soon;
  };

  const auto gap = [&](size_t between, const Row& ends) {
    return occurs(ends[0] + Row(between, 0) + ends[1], true);
  };

  const auto alternate = [&](const Row& named) -> Answer {
    for (const Row& pair : neighbours()) {
      if (has(named, pair[0]) == has(named, pair[1])) return false;
    }
    return is_full ? true : too_soon;
  };

  const auto deranged = [&](const Row& homes) -> Answer {
    for (size_t p = 0; p < path.size(); p++) {
      if (path[p] == homes[p]) return false;
    }
    return is_full ? true : too_soon;
  };

  const auto at_least = [&](size_t least, const Row& named) -> Answer {
    size_t count = 0, more = 0;
    for (auto item : path) count += has(named, item);
    for (auto item : left) more += has(named, item);
    if (count + std::min(k - path.size(), more) < least) return false;
    return count >= least ? true : too_soon;
  };

  // Each circle is listed once, as its smallest row.
  const auto smallest = [&]() -> Answer {
    const Row& rivals = items.size() == k ? items : path;
    if (!is_full) return path[0] == *std::min_element(rivals.begin(), rivals.end()) ? too_soon : false;
    for (const Row& row : {path, is_mirrored ? Row(path.rbegin(), path.rend()) : path}) {
      for (size_t p = 0; p < k; p++) {
        if (row.substr(p) + row.substr(0, p) < path) return false;
      }
    }
    return true;
  };

  return together("ab") != false && apart("ac") != false && block("ab") != false &&
         before("ac") != false && place(0, "a") != false && gap(1, "ac") != false &&
         alternate("b") != false && deranged("bca") != false && at_least(1, "a") != false &&
         smallest() != false;
}
