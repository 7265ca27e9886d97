namespace Mortality.Linkage.Inference;

/// <summary>
/// One birth, one person. Approximates each pair's probability over all one-to-one assignments
/// (Williams and Lau 2014, "Approximate evaluation of marginal association probabilities with belief propagation").
/// </summary>
internal sealed class BeliefPropagation
{
    private const int Rounds = 30;
    private const int None = -1;

    private readonly Suits _suits;
    private readonly double _birthsLeft;

    // The leads to one birth form a chain, in the order of their deaths.
    private readonly int[] _firstSuit;
    private readonly int[] _nextSuit;
    private readonly int[] _deathOf;

    // By lead: the chance that the other deaths leave its birth free, and the odds with which its own death wants it.
    private readonly double[] _free;
    private readonly double[] _odds;

    private readonly Agenda _deaths;
    private readonly Agenda _births;
    private readonly List<(int Lead, double Before)> _contest = [];

    private BeliefPropagation(Suits suits, int registerSize, double birthsLeft)
    {
        int leads = suits.Births.Count;
        (_suits, _birthsLeft) = (suits, birthsLeft);
        (_firstSuit, _nextSuit, _deathOf) = (new int[registerSize], new int[leads], new int[leads]);
        (_free, _odds) = (new double[leads], new double[leads]);
        (_deaths, _births) = (new Agenda(suits.Deaths), new Agenda(registerSize));
        Array.Fill(_firstSuit, None);
        Array.Fill(_free, 1);
        for (int death = suits.Deaths - 1; death >= 0; death--)
        {
            for ((int lead, int end) = suits.LeadsOf(death); lead < end; lead++)
            {
                ref int first = ref _firstSuit[suits.Births[lead]];
                (_deathOf[lead], _nextSuit[lead], first) = (death, first, lead);
                if (_nextSuit[lead] != None)
                {
                    _deaths.Add(death);
                    _deaths.Add(_deathOf[_nextSuit[lead]]);
                }
            }
        }
    }

    /// <summary>By lead.</summary>
    /// <param name="birthsLeft">The share of births that have no death. The lower it is, the likelier that an unclaimed birth is this death's.</param>
    public static double[] Probabilities(Suits suits, int registerSize, double birthsLeft) =>
        new BeliefPropagation(suits, registerSize, birthsLeft).Run();

    // A message that did not change is not passed on, which leaves the result as it is, and most of a national register alone.
    private double[] Run()
    {
        for (int round = 0; round < Rounds; round++)
        {
            _deaths.Drain(Bid);
            _births.Drain(Share);
        }

        for (int death = 0; death < _suits.Deaths; death++)
        {
            double total = Weight(death, without: None);
            for ((int lead, int end) = _suits.LeadsOf(death); lead < end; lead++)
            {
                _free[lead] = _suits.Matches[lead] * _free[lead] / total;
            }
        }

        return _free;
    }

    private double Weight(int death, int without)
    {
        double weight = _suits.Absent[death] * _birthsLeft;
        for ((int lead, int end) = _suits.LeadsOf(death); lead < end; lead++)
        {
            weight += lead == without ? 0 : _suits.Matches[lead] * _free[lead];
        }

        return weight;
    }

    private void Bid(int death)
    {
        for ((int lead, int end) = _suits.LeadsOf(death); lead < end; lead++)
        {
            double odds = _suits.Matches[lead] / Weight(death, without: lead);
            if (odds != _odds[lead])
            {
                _odds[lead] = odds;
                _births.Add(_suits.Births[lead]);
            }
        }
    }

    // Sums from both ends: taking one's own odds off the total would lose the others to rounding.
    private void Share(int birth)
    {
        _contest.Clear();
        double before = 1;
        for (int lead = _firstSuit[birth]; lead != None; before += _odds[lead], lead = _nextSuit[lead])
        {
            _contest.Add((lead, before));
        }

        double after = 0;
        for (int i = _contest.Count - 1; i >= 0; i--)
        {
            int lead = _contest[i].Lead;
            double free = 1 / (_contest[i].Before + after);
            after += _odds[lead];
            if (free != _free[lead])
            {
                _free[lead] = free;
                _deaths.Add(_deathOf[lead]);
            }
        }
    }

    /// <summary>The numbers that are due for another look, taken in rising order.</summary>
    private sealed class Agenda(int size)
    {
        private readonly bool[] _isDue = new bool[size];

        public void Add(int number) => _isDue[number] = true;

        public void Drain(Action<int> look)
        {
            for (int at = Array.IndexOf(_isDue, true); at >= 0; at = Array.IndexOf(_isDue, true, at))
            {
                _isDue[at] = false;
                look(at);
            }
        }
    }
}
