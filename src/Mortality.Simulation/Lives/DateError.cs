namespace Mortality.Simulation.Lives;

/// <summary>How the birth date on a death record departs from the true one. The truth file has these names.</summary>
internal enum DateError
{
    Exact,

    /// <summary>The day of the baptism or registration.</summary>
    Days,

    /// <summary>Day and month swapped.</summary>
    Swap,

    /// <summary>One digit of the day or the month.</summary>
    Digit,

    /// <summary>One to five whole years, or up to nine in a stated age.</summary>
    Years,

    /// <summary>Ten years, or more in a stated age.</summary>
    Decade,

    /// <summary>A child's death, with the birth put a hundred years early.</summary>
    Century,

    /// <summary>The birth date of an elder sibling of the same names, who died in infancy.</summary>
    ElderSibling,

    /// <summary>The right year, with no day and perhaps no month.</summary>
    Partial,
}
