def anagrams(word):
    if len(word) <= 1:
        return [word]
    return [c + rest for i, c in enumerate(word) for rest in anagrams(word[:i] + word[i + 1:])]


if __name__ == "__main__":
    print(len(anagrams("abcdefghijklmnop")))
