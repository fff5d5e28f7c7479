package shop

import (
	"strings"
	"unicode"
)

func hasControl(text string) bool { return strings.ContainsFunc(text, unicode.IsControl) }

// localFile accepts a path below the site's folder, so that the app asks no other host.
func localFile(path string) bool {
	return path != "" && path[0] != '/' && !strings.ContainsAny(path, `:\?#%`) && !strings.Contains(path, "..") && !hasControl(path)
}

// webAddress keeps javascript: and its like out of links.
func webAddress(url string) bool {
	lower := strings.ToLower(url)
	return (strings.HasPrefix(lower, "https://") || strings.HasPrefix(lower, "http://")) && !hasControl(url)
}

// mailAddress keeps further recipients and headers out of a mailto link.
func mailAddress(address string) bool {
	name, host, _ := strings.Cut(address, "@")
	return name != "" && strings.Contains(host, ".") && !strings.ContainsAny(name+host, ` @?&#%,;:<>"\`) && !hasControl(address)
}
