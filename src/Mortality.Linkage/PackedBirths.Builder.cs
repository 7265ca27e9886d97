using System.Text;
using Mortality.Linkage.Names;

namespace Mortality.Linkage;

internal sealed partial class PackedBirths
{
    /// <summary>Births are numbered in the order in which they are added.</summary>
    public sealed class Builder
    {
        private readonly List<Page> _pages = [];
        private readonly List<Row> _rows = [];
        private readonly List<int> _words = [];
        private readonly List<byte> _ids = [];

        public int Count => (_pages.Count * PageLength) + _rows.Count;

        public void Add(Identity birth, ulong repeatKey = 0)
        {
            _ids.AddRange(Encoding.UTF8.GetBytes(birth.Source.Id));
            _rows.Add(
                new Row(
                    repeatKey,
                    birth.Surname?.Number ?? None,
                    birth.Father.Surname?.Number ?? None,
                    birth.Mother.Surname?.Number ?? None,
                    birth.Place?.Number ?? None,
                    birth.Birthday,
                    birth.ActDate,
                    birth.Source.ExtractId,
                    birth.Source.Line,
                    _ids.Count,
                    _words.Count,
                    birth.DeadByYear,
                    (byte)birth.GivenNames.Length,
                    (byte)birth.Father.GivenNames.Length,
                    (byte)birth.Mother.GivenNames.Length,
                    birth.Sex
                )
            );
            foreach (
                Word[] names in (ReadOnlySpan<Word[]>)
                    [birth.GivenNames, birth.Father.GivenNames, birth.Mother.GivenNames]
            )
            {
                foreach (Word name in names)
                {
                    _words.Add(name.Number);
                }
            }

            EndRow();
        }

        /// <param name="from">Has the same vocabulary.</param>
        public void Copy(PackedBirths from, int index)
        {
            _ids.AddRange(from.IdBytesOf(index));
            _rows.Add(from.RowAt(index) with { IdEnd = _ids.Count, WordsAt = _words.Count });
            _words.AddRange(from.WordsOf(index));
            EndRow();
        }

        /// <param name="reader">Made the identities.</param>
        public PackedBirths Finish(IdentityReader reader)
        {
            EndPage();
            return new PackedBirths(_pages, reader);
        }

        private void EndRow()
        {
            if (_rows.Count == PageLength)
            {
                EndPage();
            }
        }

        private void EndPage()
        {
            _pages.Add(new Page(_rows.ToArray(), _words.ToArray(), _ids.ToArray()));
            _rows.Clear();
            _words.Clear();
            _ids.Clear();
        }
    }
}
