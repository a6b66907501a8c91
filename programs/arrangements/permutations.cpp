#include <iostream>
#include <string>
#include <vector>

// The items must be sorted. They may repeat.
void extend(const std::string& items, size_t k,
            std::vector<bool>& used,
            std::string& path) {
  const size_t n = items.size();
  if (path.size() == k) { // @output
    std::cout << path << '\n'; // @output
    return; // @output
  } // @output
  char tried = '\0';
  for (size_t i = 0; i < n; i++) { // @loop
    if (used[i] || items[i] == tried) continue; // @skip
    tried = items[i]; // @choose
    used[i] = true; // @choose
    path.push_back(items[i]); // @choose
    extend(items, k, used, path); // @call
    path.pop_back(); // @back
    used[i] = false; // @back
  }
}

int main(int argc, char* argv[]) {
  std::string items = argc > 1 ? argv[1] : "abc";
  size_t k = argc > 2 ? std::stoul(argv[2]) : 2;
  std::vector<bool> used(items.size());
  std::string path;
  extend(items, k, used, path);
}
