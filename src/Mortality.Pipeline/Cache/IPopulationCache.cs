using Mortality.Cohorts;
using Mortality.Domain.Documents;
using Mortality.Linkage;
using Mortality.Linkage.Inference;
using Mortality.Pipeline.Linking;
using Mortality.Pipeline.Merging;
using Mortality.Pipeline.Publishing;
using Mortality.Pipeline.Validating;
using Mortality.Storage.Review;
using Mortality.Validation;

namespace Mortality.Pipeline.Cache;

/// <summary>
/// What one population's stages keep from night to night. A stage asks what is missing, works that out and hands it in.
/// Whether a result still holds, and how it is stored, is the cache's concern alone. Disposing closes all that it
/// opened.
/// </summary>
internal interface IPopulationCache : IDisposable
{
    RecordSet<DeathRecord> Deaths { get; }

    RecordSet<BirthRecord> Births { get; }

    IRegisterCache Register { get; }

    /// <summary>The searches that still hold for these deaths, in this register and under this model.</summary>
    /// <param name="model">Null where there is nothing to link.</param>
    ISearchCache OpenSearches(MergedDeaths deaths, SavedModel? model);

    /// <summary>
    /// The validated cases that still hold, given each case's <see cref="CaseInputs"/> and the settings.
    /// </summary>
    ICaseCache OpenCases(CaseSet cases);

    /// <summary>
    /// Frees the records, the register and the searches. Only the validated cases can be read afterwards.
    /// </summary>
    void CloseRecords();
}

/// <summary>The births, folded and indexed for the search.</summary>
internal interface IRegisterCache
{
    /// <summary>Starts to open it on another thread, unless every death record has been searched for already.</summary>
    void StartOpening();

    /// <summary>Builds it first if it is not there. It stays open until <see cref="Close"/>.</summary>
    Register Open();

    void Close();

    /// <summary>
    /// Collects garbage now if the register is large. Left for later, that garbage would set the run's peak memory.
    /// </summary>
    void ReleaseMemory();
}

/// <summary>What the search found for each death. It can be read on any thread.</summary>
internal interface ISearchCache
{
    bool Has(DeathPosition death);

    /// <param name="results">One for each of the deaths, in their order.</param>
    void Add(DeathPosition[] deaths, IEnumerable<SearchResult> results);

    /// <summary>Packs deaths so that any process can search for them. The bytes are good until the next call.</summary>
    SliceAddress Export(DeathPosition[] deaths);

    /// <summary>Takes in the results of an exported slice, if they are there.</summary>
    void Import(SliceAddress slice);

    /// <summary>Ends the adding, and gives the candidates of every death, by position.</summary>
    CandidateTable Complete();

    /// <summary>Only after <see cref="Complete"/>.</summary>
    CachedEvidence EvidenceOf(DeathPosition death);
}

/// <summary>The validated cases, each as its outline and its rows for the release.</summary>
internal interface ICaseCache
{
    bool Has(CaseSlot slot);

    /// <summary>Whether a case that was stored under that version would be the same today.</summary>
    bool IsCurrent(CaseSlot slot, CaseVersion version);

    /// <summary>Safe on any number of threads. The case can be read after the next <see cref="Save"/>.</summary>
    CaseVersion Add(CaseSlot slot, Case validated);

    /// <summary>Writes the cases added so far, which a killed run then keeps.</summary>
    void Save();

    /// <summary>Ends the adding.</summary>
    void Complete();

    CaseOutline OutlineOf(CaseSlot slot);

    /// <summary>The birth that is linked or proposed.</summary>
    ExtractLine? BirthOf(CaseSlot slot);

    /// <summary>What <see cref="CohortExports.Regions"/> gave for the case.</summary>
    string RegionsOf(CaseSlot slot);

    /// <summary>Writes <c>cases.csv</c> and <c>links.csv</c>.</summary>
    void WriteCasesAndLinks(Stream cases, Stream links, CohortStudy study);

    /// <summary>Writes <c>review.csv</c>, with these cases in this order.</summary>
    void WriteReview(Stream review, IEnumerable<CaseSlot> slots);
}
