#include <iostream>
#include <string>
#include <utility>

// The items must all differ.
void generate(std::string& a, int k) {
  if (k <= 0) { // @output
    std::cout << a << '\n'; // @output
    return; // @output
  } // @output
  for (int i = 0; i <= k; i++) { // @loop
    generate(a, k - 1); // @call
    if (i == k) return; // @back
    const int j = k % 2 == 0 ? 0 : i; // @choose
    std::swap(a[j], a[k]); // @choose
  }
}

int main(int argc, char* argv[]) {
  std::string a = argc > 1 ? argv[1] : "abc";
  generate(a, static_cast<int>(a.size()) - 1);
}
