using Mortality.Estimation.Hazards;
using Mortality.Estimation.Surveys;

namespace Mortality.Library.Tests;

public class SurveyExample
{
    [Fact]
    public void A_survey_that_missed_the_first_twenty_deaths_finds_them_again()
    {
        DateOnly born = new(1889, 3, 1);
        DateOnly examined = new(1990, 9, 1);
        IEnumerable<DateOnly> deaths = Enumerable
            .Range(20, 980)
            .Select(i => examined.AddDays((int)Math.Round(-365.25 * Math.Log(1 - ((i + 0.5) / 1000)) / 0.44)));

        IEnumerable<Lifetime> people = deaths.Select(death => Lifetime.FromDates(born, examined, death, died: true));
        SurveyCorrection survey = SurveyCorrection.Fit(people, new SurveyOptions { DelayMonths = 1 });

        Assert.Equal(20, survey.Missed.Value, 1.5);
        Assert.Equal(0.44, survey.Refit.Hazard(102), 0.005);
    }
}
