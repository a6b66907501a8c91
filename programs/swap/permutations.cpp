#include <iostream>
#include <string>
#include <utility>

// The items must all differ.
void permute(std::string& a, int k) {
  const int n = static_cast<int>(a.size());
  if (k >= n - 1) { // @output
    std::cout << a << '\n'; // @output
    return; // @output
  } // @output
  for (int i = k; i < n; i++) { // @loop
    std::swap(a[k], a[i]); // @choose
    permute(a, k + 1); // @call
    std::swap(a[k], a[i]); // @back
  }
}

int main(int argc, char* argv[]) {
  std::string a = argc > 1 ? argv[1] : "abc";
  permute(a, 0);
}
