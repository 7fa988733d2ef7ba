/**
 * Generated from simaudit.ecore. Change that file, not this one.
 */
package org.simaudit.model.internal.ecore;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Source</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Where one side of a variable gets its numbers: a series of a dataset, or an exact value.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.simaudit.model.internal.ecore.Source#getDataset <em>Dataset</em>}</li>
 *   <li>{@link org.simaudit.model.internal.ecore.Source#getSeries <em>Series</em>}</li>
 *   <li>{@link org.simaudit.model.internal.ecore.Source#getValue <em>Value</em>}</li>
 *   <li>{@link org.simaudit.model.internal.ecore.Source#getLabel <em>Label</em>}</li>
 *   <li>{@link org.simaudit.model.internal.ecore.Source#getMissing <em>Missing</em>}</li>
 *   <li>{@link org.simaudit.model.internal.ecore.Source#getFormula <em>Formula</em>}</li>
 *   <li>{@link org.simaudit.model.internal.ecore.Source#getMinus <em>Minus</em>}</li>
 *   <li>{@link org.simaudit.model.internal.ecore.Source#getWhen <em>When</em>}</li>
 *   <li>{@link org.simaudit.model.internal.ecore.Source#getDerive <em>Derive</em>}</li>
 *   <li>{@link org.simaudit.model.internal.ecore.Source#getUnit <em>Unit</em>}</li>
 *   <li>{@link org.simaudit.model.internal.ecore.Source#getScale <em>Scale</em>}</li>
 *   <li>{@link org.simaudit.model.internal.ecore.Source#getOffset <em>Offset</em>}</li>
 *   <li>{@link org.simaudit.model.internal.ecore.Source#getShift <em>Shift</em>}</li>
 *   <li>{@link org.simaudit.model.internal.ecore.Source#getFrom <em>From</em>}</li>
 *   <li>{@link org.simaudit.model.internal.ecore.Source#getTo <em>To</em>}</li>
 *   <li>{@link org.simaudit.model.internal.ecore.Source#getWarmup <em>Warmup</em>}</li>
 *   <li>{@link org.simaudit.model.internal.ecore.Source#getPeriod <em>Period</em>}</li>
 *   <li>{@link org.simaudit.model.internal.ecore.Source#getAggregate <em>Aggregate</em>}</li>
 *   <li>{@link org.simaudit.model.internal.ecore.Source#getStatistic <em>Statistic</em>}</li>
 *   <li>{@link org.simaudit.model.internal.ecore.Source#getInterpolation <em>Interpolation</em>}</li>
 *   <li>{@link org.simaudit.model.internal.ecore.Source#getNotes <em>Notes</em>}</li>
 * </ul>
 *
 * @see org.simaudit.model.internal.ecore.PlanPackage#getSource()
 * @generated
 */
public interface Source extends EObject {
	/**
	 * Returns the value of the '<em><b>Dataset</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The dataset that holds the series.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Dataset</em>' reference.
	 * @see #setDataset(Dataset)
	 * @see org.simaudit.model.internal.ecore.PlanPackage#getSource_Dataset()
	 * @generated
	 */
	Dataset getDataset();

	/**
	 * Sets the value of the '{@link org.simaudit.model.internal.ecore.Source#getDataset <em>Dataset</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Dataset</em>' reference.
	 * @see #getDataset()
	 * @generated
	 */
	void setDataset(Dataset value);

	/**
	 * Returns the value of the '<em><b>Series</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The name of the series, which may hold placeholders.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Series</em>' attribute.
	 * @see #setSeries(String)
	 * @see org.simaudit.model.internal.ecore.PlanPackage#getSource_Series()
	 * @generated
	 */
	String getSeries();

	/**
	 * Sets the value of the '{@link org.simaudit.model.internal.ecore.Source#getSeries <em>Series</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Series</em>' attribute.
	 * @see #getSeries()
	 * @generated
	 */
	void setSeries(String value);

	/**
	 * Returns the value of the '<em><b>Value</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * An exact target, in place of a dataset and a series.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Value</em>' attribute.
	 * @see #setValue(String)
	 * @see org.simaudit.model.internal.ecore.PlanPackage#getSource_Value()
	 * @generated
	 */
	String getValue();

	/**
	 * Sets the value of the '{@link org.simaudit.model.internal.ecore.Source#getValue <em>Value</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Value</em>' attribute.
	 * @see #getValue()
	 * @generated
	 */
	void setValue(String value);

	/**
	 * Returns the value of the '<em><b>Label</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Names the source where a technique takes several.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Label</em>' attribute.
	 * @see #setLabel(String)
	 * @see org.simaudit.model.internal.ecore.PlanPackage#getSource_Label()
	 * @generated
	 */
	String getLabel();

	/**
	 * Sets the value of the '{@link org.simaudit.model.internal.ecore.Source#getLabel <em>Label</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Label</em>' attribute.
	 * @see #getLabel()
	 * @generated
	 */
	void setLabel(String value);

	/**
	 * Returns the value of the '<em><b>Missing</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Numbers that mark a missing value in this series alone, separated by semicolons.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Missing</em>' attribute.
	 * @see #setMissing(String)
	 * @see org.simaudit.model.internal.ecore.PlanPackage#getSource_Missing()
	 * @generated
	 */
	String getMissing();

	/**
	 * Sets the value of the '{@link org.simaudit.model.internal.ecore.Source#getMissing <em>Missing</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Missing</em>' attribute.
	 * @see #getMissing()
	 * @generated
	 */
	void setMissing(String value);

	/**
	 * Returns the value of the '<em><b>Formula</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * In place of `series`: arithmetic on a run's series and attributes, row by row.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Formula</em>' attribute.
	 * @see #setFormula(String)
	 * @see org.simaudit.model.internal.ecore.PlanPackage#getSource_Formula()
	 * @generated
	 */
	String getFormula();

	/**
	 * Sets the value of the '{@link org.simaudit.model.internal.ecore.Source#getFormula <em>Formula</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Formula</em>' attribute.
	 * @see #getFormula()
	 * @generated
	 */
	void setFormula(String value);

	/**
	 * Returns the value of the '<em><b>Minus</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Subtracts another series of the same file, row by row.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Minus</em>' attribute.
	 * @see #setMinus(String)
	 * @see org.simaudit.model.internal.ecore.PlanPackage#getSource_Minus()
	 * @generated
	 */
	String getMinus();

	/**
	 * Sets the value of the '{@link org.simaudit.model.internal.ecore.Source#getMinus <em>Minus</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Minus</em>' attribute.
	 * @see #getMinus()
	 * @generated
	 */
	void setMinus(String value);

	/**
	 * Returns the value of the '<em><b>When</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Keeps the rows for which this is true, such as `flag == 'A'`.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>When</em>' attribute.
	 * @see #setWhen(String)
	 * @see org.simaudit.model.internal.ecore.PlanPackage#getSource_When()
	 * @generated
	 */
	String getWhen();

	/**
	 * Sets the value of the '{@link org.simaudit.model.internal.ecore.Source#getWhen <em>When</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>When</em>' attribute.
	 * @see #getWhen()
	 * @generated
	 */
	void setWhen(String value);

	/**
	 * Returns the value of the '<em><b>Derive</b></em>' attribute.
	 * The literals are from the enumeration {@link org.simaudit.model.internal.ecore.Derivation}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Takes the times between the stamps in the series (`gaps`) or on its axis (`axis-gaps`), or a meter's `increments`.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Derive</em>' attribute.
	 * @see org.simaudit.model.internal.ecore.Derivation
	 * @see #isSetDerive()
	 * @see #unsetDerive()
	 * @see #setDerive(Derivation)
	 * @see org.simaudit.model.internal.ecore.PlanPackage#getSource_Derive()
	 * @generated
	 */
	Derivation getDerive();

	/**
	 * Sets the value of the '{@link org.simaudit.model.internal.ecore.Source#getDerive <em>Derive</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Derive</em>' attribute.
	 * @see org.simaudit.model.internal.ecore.Derivation
	 * @see #isSetDerive()
	 * @see #unsetDerive()
	 * @see #getDerive()
	 * @generated
	 */
	void setDerive(Derivation value);

	/**
	 * Unsets the value of the '{@link org.simaudit.model.internal.ecore.Source#getDerive <em>Derive</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetDerive()
	 * @see #getDerive()
	 * @see #setDerive(Derivation)
	 * @generated
	 */
	void unsetDerive();

	/**
	 * Returns whether the value of the '{@link org.simaudit.model.internal.ecore.Source#getDerive <em>Derive</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Derive</em>' attribute is set.
	 * @see #unsetDerive()
	 * @see #getDerive()
	 * @see #setDerive(Derivation)
	 * @generated
	 */
	boolean isSetDerive();

	/**
	 * Returns the value of the '<em><b>Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The unit of the values, where the file does not say or is wrong.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Unit</em>' attribute.
	 * @see #setUnit(String)
	 * @see org.simaudit.model.internal.ecore.PlanPackage#getSource_Unit()
	 * @generated
	 */
	String getUnit();

	/**
	 * Sets the value of the '{@link org.simaudit.model.internal.ecore.Source#getUnit <em>Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Unit</em>' attribute.
	 * @see #getUnit()
	 * @generated
	 */
	void setUnit(String value);

	/**
	 * Returns the value of the '<em><b>Scale</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Multiplies each value.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Scale</em>' attribute.
	 * @see #setScale(String)
	 * @see org.simaudit.model.internal.ecore.PlanPackage#getSource_Scale()
	 * @generated
	 */
	String getScale();

	/**
	 * Sets the value of the '{@link org.simaudit.model.internal.ecore.Source#getScale <em>Scale</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Scale</em>' attribute.
	 * @see #getScale()
	 * @generated
	 */
	void setScale(String value);

	/**
	 * Returns the value of the '<em><b>Offset</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Is then added to each value.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Offset</em>' attribute.
	 * @see #setOffset(String)
	 * @see org.simaudit.model.internal.ecore.PlanPackage#getSource_Offset()
	 * @generated
	 */
	String getOffset();

	/**
	 * Sets the value of the '{@link org.simaudit.model.internal.ecore.Source#getOffset <em>Offset</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Offset</em>' attribute.
	 * @see #getOffset()
	 * @generated
	 */
	void setOffset(String value);

	/**
	 * Returns the value of the '<em><b>Shift</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Moves the axis later, or earlier if negative: `1h`, `-30`.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Shift</em>' attribute.
	 * @see #setShift(String)
	 * @see org.simaudit.model.internal.ecore.PlanPackage#getSource_Shift()
	 * @generated
	 */
	String getShift();

	/**
	 * Sets the value of the '{@link org.simaudit.model.internal.ecore.Source#getShift <em>Shift</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Shift</em>' attribute.
	 * @see #getShift()
	 * @generated
	 */
	void setShift(String value);

	/**
	 * Returns the value of the '<em><b>From</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The first point of the axis to keep: a number, or a date such as `2024-03-31T08:00`.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>From</em>' attribute.
	 * @see #setFrom(String)
	 * @see org.simaudit.model.internal.ecore.PlanPackage#getSource_From()
	 * @generated
	 */
	String getFrom();

	/**
	 * Sets the value of the '{@link org.simaudit.model.internal.ecore.Source#getFrom <em>From</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>From</em>' attribute.
	 * @see #getFrom()
	 * @generated
	 */
	void setFrom(String value);

	/**
	 * Returns the value of the '<em><b>To</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The last point to keep.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>To</em>' attribute.
	 * @see #setTo(String)
	 * @see org.simaudit.model.internal.ecore.PlanPackage#getSource_To()
	 * @generated
	 */
	String getTo();

	/**
	 * Sets the value of the '{@link org.simaudit.model.internal.ecore.Source#getTo <em>To</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>To</em>' attribute.
	 * @see #getTo()
	 * @generated
	 */
	void setTo(String value);

	/**
	 * Returns the value of the '<em><b>Warmup</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Drops this many observations from the start of each run. `auto` finds the number.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Warmup</em>' attribute.
	 * @see #setWarmup(String)
	 * @see org.simaudit.model.internal.ecore.PlanPackage#getSource_Warmup()
	 * @generated
	 */
	String getWarmup();

	/**
	 * Sets the value of the '{@link org.simaudit.model.internal.ecore.Source#getWarmup <em>Warmup</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Warmup</em>' attribute.
	 * @see #getWarmup()
	 * @generated
	 */
	void setWarmup(String value);

	/**
	 * Returns the value of the '<em><b>Period</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Cuts each run into runs of this length: a number in the axis's unit, or a time such as `15min`.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Period</em>' attribute.
	 * @see #setPeriod(String)
	 * @see org.simaudit.model.internal.ecore.PlanPackage#getSource_Period()
	 * @generated
	 */
	String getPeriod();

	/**
	 * Sets the value of the '{@link org.simaudit.model.internal.ecore.Source#getPeriod <em>Period</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Period</em>' attribute.
	 * @see #getPeriod()
	 * @generated
	 */
	void setPeriod(String value);

	/**
	 * Returns the value of the '<em><b>Aggregate</b></em>' attribute.
	 * The literals are from the enumeration {@link org.simaudit.model.internal.ecore.Aggregation}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Reduces this side onto the other side's intervals, by `sum`, `mean`, `min` or `max`.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Aggregate</em>' attribute.
	 * @see org.simaudit.model.internal.ecore.Aggregation
	 * @see #isSetAggregate()
	 * @see #unsetAggregate()
	 * @see #setAggregate(Aggregation)
	 * @see org.simaudit.model.internal.ecore.PlanPackage#getSource_Aggregate()
	 * @generated
	 */
	Aggregation getAggregate();

	/**
	 * Sets the value of the '{@link org.simaudit.model.internal.ecore.Source#getAggregate <em>Aggregate</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Aggregate</em>' attribute.
	 * @see org.simaudit.model.internal.ecore.Aggregation
	 * @see #isSetAggregate()
	 * @see #unsetAggregate()
	 * @see #getAggregate()
	 * @generated
	 */
	void setAggregate(Aggregation value);

	/**
	 * Unsets the value of the '{@link org.simaudit.model.internal.ecore.Source#getAggregate <em>Aggregate</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetAggregate()
	 * @see #getAggregate()
	 * @see #setAggregate(Aggregation)
	 * @generated
	 */
	void unsetAggregate();

	/**
	 * Returns whether the value of the '{@link org.simaudit.model.internal.ecore.Source#getAggregate <em>Aggregate</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Aggregate</em>' attribute is set.
	 * @see #unsetAggregate()
	 * @see #getAggregate()
	 * @see #setAggregate(Aggregation)
	 * @generated
	 */
	boolean isSetAggregate();

	/**
	 * Returns the value of the '<em><b>Statistic</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Reduces each run to one number, such as `mean` or `p90`.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Statistic</em>' attribute.
	 * @see #setStatistic(String)
	 * @see org.simaudit.model.internal.ecore.PlanPackage#getSource_Statistic()
	 * @generated
	 */
	String getStatistic();

	/**
	 * Sets the value of the '{@link org.simaudit.model.internal.ecore.Source#getStatistic <em>Statistic</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Statistic</em>' attribute.
	 * @see #getStatistic()
	 * @generated
	 */
	void setStatistic(String value);

	/**
	 * Returns the value of the '<em><b>Interpolation</b></em>' attribute.
	 * The literals are from the enumeration {@link org.simaudit.model.internal.ecore.InterpolationMode}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The course between observations: `hold` or `linear`.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Interpolation</em>' attribute.
	 * @see org.simaudit.model.internal.ecore.InterpolationMode
	 * @see #isSetInterpolation()
	 * @see #unsetInterpolation()
	 * @see #setInterpolation(InterpolationMode)
	 * @see org.simaudit.model.internal.ecore.PlanPackage#getSource_Interpolation()
	 * @generated
	 */
	InterpolationMode getInterpolation();

	/**
	 * Sets the value of the '{@link org.simaudit.model.internal.ecore.Source#getInterpolation <em>Interpolation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Interpolation</em>' attribute.
	 * @see org.simaudit.model.internal.ecore.InterpolationMode
	 * @see #isSetInterpolation()
	 * @see #unsetInterpolation()
	 * @see #getInterpolation()
	 * @generated
	 */
	void setInterpolation(InterpolationMode value);

	/**
	 * Unsets the value of the '{@link org.simaudit.model.internal.ecore.Source#getInterpolation <em>Interpolation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetInterpolation()
	 * @see #getInterpolation()
	 * @see #setInterpolation(InterpolationMode)
	 * @generated
	 */
	void unsetInterpolation();

	/**
	 * Returns whether the value of the '{@link org.simaudit.model.internal.ecore.Source#getInterpolation <em>Interpolation</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Interpolation</em>' attribute is set.
	 * @see #unsetInterpolation()
	 * @see #getInterpolation()
	 * @see #setInterpolation(InterpolationMode)
	 * @generated
	 */
	boolean isSetInterpolation();

	/**
	 * Returns the value of the '<em><b>Notes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Free text for the readers of the plan.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Notes</em>' attribute.
	 * @see #setNotes(String)
	 * @see org.simaudit.model.internal.ecore.PlanPackage#getSource_Notes()
	 * @generated
	 */
	String getNotes();

	/**
	 * Sets the value of the '{@link org.simaudit.model.internal.ecore.Source#getNotes <em>Notes</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Notes</em>' attribute.
	 * @see #getNotes()
	 * @generated
	 */
	void setNotes(String value);

} // Source
