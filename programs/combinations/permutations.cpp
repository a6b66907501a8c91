#include <iostream>
#include <string>

// The items must be sorted. They may repeat.
void extend(const std::string& items, size_t k,
            size_t start, std::string& path) {
  const size_t n = items.size();
  if (path.size() == k) { // @output
    std::cout << path << '\n'; // @output
    return; // @output
  } // @output
  char tried = '\0';
  for (size_t i = start; i < n; i++) { // @loop
    if (n - i < k - path.size()) return; // @prune
    if (items[i] == tried) continue; // @skip
    tried = items[i]; // @choose
    path.push_back(items[i]); // @choose
    extend(items, k, i + 1, path); // @call
    path.pop_back(); // @back
  }
}

int main(int argc, char* argv[]) {
  std::string items = argc > 1 ? argv[1] : "abc";
  size_t k = argc > 2 ? std::stoul(argv[2]) : 2;
  std::string path;
  extend(items, k, 0, path);
}
