namespace Mortality.Linkage.Inference;

/// <summary>
/// One birth, one person. Approximates each pair's probability over all one-to-one assignments
/// (Williams and Lau 2014, "Approximate evaluation of marginal association probabilities with belief propagation").
/// </summary>
internal sealed class BeliefPropagation
{
    private const int Rounds = 30;
    private const int None = -1;

    private readonly CandidateTable _candidates;
    private readonly double _birthsLeft;

    // The candidates to one birth form a chain, in the order of their deaths.
    private readonly int[] _firstOfBirth;
    private readonly int[] _nextOfBirth;
    private readonly int[] _deathOf;

    // By candidate: the chance that the other deaths leave its birth free, and the odds with which its own death wants
    // it.
    private readonly double[] _free;
    private readonly double[] _odds;

    private readonly PendingSet _deaths;
    private readonly PendingSet _births;
    private readonly List<(int CandidateBirth, double Before)> _claimsOnBirth = [];

    private BeliefPropagation(CandidateTable candidates, int registerSize, double birthsLeft)
    {
        int count = candidates.Births.Count;
        _candidates = candidates;
        _birthsLeft = birthsLeft;
        _firstOfBirth = new int[registerSize];
        _nextOfBirth = new int[count];
        _deathOf = new int[count];
        _free = new double[count];
        _odds = new double[count];
        _deaths = new PendingSet(candidates.Deaths);
        _births = new PendingSet(registerSize);
        Array.Fill(_firstOfBirth, None);
        Array.Fill(_free, 1);
        for (int death = candidates.Deaths - 1; death >= 0; death--)
        {
            for ((int candidate, int end) = candidates.RangeOf(death); candidate < end; candidate++)
            {
                ref int first = ref _firstOfBirth[candidates.Births[candidate]];
                _deathOf[candidate] = death;
                _nextOfBirth[candidate] = first;
                first = candidate;
                if (_nextOfBirth[candidate] != None)
                {
                    _deaths.Add(death);
                    _deaths.Add(_deathOf[_nextOfBirth[candidate]]);
                }
            }
        }
    }

    /// <summary>By candidate.</summary>
    /// <param name="birthsLeft">
    /// The share of births that have no death. The lower it is, the likelier that an unclaimed birth is this death's.
    /// </param>
    public static double[] Probabilities(CandidateTable candidates, int registerSize, double birthsLeft) =>
        new BeliefPropagation(candidates, registerSize, birthsLeft).Run();

    // A message that did not change is not passed on, which leaves the result as it is, and most of a national register
    // alone.
    private double[] Run()
    {
        for (int round = 0; round < Rounds; round++)
        {
            _deaths.ProcessAll(UpdateOdds);
            _births.ProcessAll(UpdateAvailability);
        }

        for (int death = 0; death < _candidates.Deaths; death++)
        {
            double total = Weight(death, without: None);
            for ((int candidate, int end) = _candidates.RangeOf(death); candidate < end; candidate++)
            {
                _free[candidate] = _candidates.Matches[candidate] * _free[candidate] / total;
            }
        }

        return _free;
    }

    private double Weight(int death, int without)
    {
        double weight = _candidates.Absent[death] * _birthsLeft;
        for ((int candidate, int end) = _candidates.RangeOf(death); candidate < end; candidate++)
        {
            if (candidate != without)
            {
                weight += _candidates.Matches[candidate] * _free[candidate];
            }
        }

        return weight;
    }

    private void UpdateOdds(int death)
    {
        for ((int candidate, int end) = _candidates.RangeOf(death); candidate < end; candidate++)
        {
            double odds = _candidates.Matches[candidate] / Weight(death, without: candidate);
            if (odds != _odds[candidate])
            {
                _odds[candidate] = odds;
                _births.Add(_candidates.Births[candidate]);
            }
        }
    }

    // Sums from both ends: taking one's own odds off the total would lose the others to rounding.
    private void UpdateAvailability(int birth)
    {
        _claimsOnBirth.Clear();
        double before = 1;
        for (
            int candidate = _firstOfBirth[birth];
            candidate != None;
            before += _odds[candidate], candidate = _nextOfBirth[candidate]
        )
        {
            _claimsOnBirth.Add((candidate, before));
        }

        double after = 0;
        for (int i = _claimsOnBirth.Count - 1; i >= 0; i--)
        {
            int candidate = _claimsOnBirth[i].CandidateBirth;
            double free = 1 / (_claimsOnBirth[i].Before + after);
            after += _odds[candidate];
            if (free != _free[candidate])
            {
                _free[candidate] = free;
                _deaths.Add(_deathOf[candidate]);
            }
        }
    }

    /// <summary>The numbers that are due for another look, taken in rising order.</summary>
    private sealed class PendingSet(int size)
    {
        private readonly bool[] _isDue = new bool[size];

        public void Add(int number) => _isDue[number] = true;

        public void ProcessAll(Action<int> process)
        {
            for (int at = Array.IndexOf(_isDue, true); at >= 0; at = Array.IndexOf(_isDue, true, at))
            {
                _isDue[at] = false;
                process(at);
            }
        }
    }
}
