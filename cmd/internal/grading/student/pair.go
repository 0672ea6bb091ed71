package student

// Pair finds some students in a list that one source made of them earlier, as our gradebook is.
// It returns their places in the list by their places among the wanted, and leaves out those who have none.
//
// An entry that is the very same as a student is that student's. The others go by [Directory.Find].
// An entry that two students find is nobody's.
func Pair(wanted, listed []Student) map[int]int {
	places := map[Student][]int{}
	for place, s := range listed {
		places[s] = append(places[s], place)
	}
	directory := NewDirectory(listed)
	sameAs := map[int][]int{} // for each entry, the wanted students who are the same
	foundBy := map[int][]int{}
	for i, s := range wanted {
		if same := places[s]; len(same) == 1 {
			sameAs[same[0]] = append(sameAs[same[0]], i)
		} else if place, err := directory.Find(s); err == nil && !areToldApart(s, listed[place]) {
			foundBy[place] = append(foundBy[place], i)
		}
	}
	pairs := map[int]int{}
	for place := range listed {
		rivals := sameAs[place]
		if len(rivals) == 0 {
			rivals = foundBy[place]
		}
		if len(rivals) == 1 {
			pairs[rivals[0]] = place
		}
	}
	return pairs
}

// areToldApart reports whether one source would write two namesakes so, and never one student.
// The folders li-wei and wei-li are an example, and two Wei Zhangs who have only their emails.
func areToldApart(a, b Student) bool {
	if !a.HasID() && !b.HasID() {
		return a.Name != b.Name
	}
	differs := false
	for kind, id := range a.IDs {
		if id == "" || b.IDs[kind] == "" {
			continue
		}
		if keyOf(id) == keyOf(b.IDs[kind]) {
			return false
		}
		differs = true
	}
	return differs
}
