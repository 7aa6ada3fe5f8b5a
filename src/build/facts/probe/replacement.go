package probe

const (
	always  = "always"
	never   = "never"
	unknown = "unknown"
)

// replacing is what a field's own declaration says of replacement.
type replacing struct {
	isConfigurable bool
	// The framework plans it as unknown where it is not configured.
	isComputed bool
	// Any change at or below it replaces, as with RequiresReplace.
	replacesWhole bool
	// A change of its value replaces, as with ForceNew. For a block, the value is only how many there are.
	replacesItself bool
	// Code that is never run here has a say on it, and on all below it.
	mayReplace bool
	// A change to one field of a set's element makes it another element, with all its fields new.
	isSet bool
}

func settleReplacement(root *field) {
	for _, child := range root.children {
		child.settle(false, root.mayReplace)
	}
}

func (f *field) settle(isInReplacedWhole, isInDoubt bool) {
	isWhole := isInReplacedWhole || f.replacesWhole
	isInDoubt = isInDoubt || f.mayReplace
	replacesBelow := false
	f.eachBelow(func(inner *field) {
		replacesBelow = replacesBelow || inner.replacesWhole || inner.replacesItself || inner.mayReplace
	})
	allChildrenReplace := true
	for _, child := range f.children {
		child.settle(isWhole, isInDoubt || f.replacesItself || f.isSet && replacesBelow)
		allChildrenReplace = allChildrenReplace && (!child.isConfigurable || child.facts.Replacement == always)
	}
	switch {
	case !f.isConfigurable:
	case isWhole || f.replacesItself && allChildrenReplace:
		f.facts.Replacement = always
	case isInDoubt || f.replacesItself || replacesBelow:
		f.facts.Replacement = unknown
	default:
		f.facts.Replacement = never
	}
}
