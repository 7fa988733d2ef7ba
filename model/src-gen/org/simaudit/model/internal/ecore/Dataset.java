/**
 * Generated from simaudit.ecore. Change that file, not this one.
 */
package org.simaudit.model.internal.ecore;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Dataset</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A list of runs held in files: replications of the model, or observations of the system.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.simaudit.model.internal.ecore.Dataset#getId <em>Id</em>}</li>
 *   <li>{@link org.simaudit.model.internal.ecore.Dataset#getFiles <em>Files</em>}</li>
 *   <li>{@link org.simaudit.model.internal.ecore.Dataset#getWhere <em>Where</em>}</li>
 *   <li>{@link org.simaudit.model.internal.ecore.Dataset#getPurpose <em>Purpose</em>}</li>
 *   <li>{@link org.simaudit.model.internal.ecore.Dataset#getKey <em>Key</em>}</li>
 *   <li>{@link org.simaudit.model.internal.ecore.Dataset#getRun <em>Run</em>}</li>
 *   <li>{@link org.simaudit.model.internal.ecore.Dataset#getTime <em>Time</em>}</li>
 *   <li>{@link org.simaudit.model.internal.ecore.Dataset#getFormat <em>Format</em>}</li>
 *   <li>{@link org.simaudit.model.internal.ecore.Dataset#getEncoding <em>Encoding</em>}</li>
 *   <li>{@link org.simaudit.model.internal.ecore.Dataset#getSeparator <em>Separator</em>}</li>
 *   <li>{@link org.simaudit.model.internal.ecore.Dataset#getDecimal <em>Decimal</em>}</li>
 *   <li>{@link org.simaudit.model.internal.ecore.Dataset#getDateFormat <em>Date Format</em>}</li>
 *   <li>{@link org.simaudit.model.internal.ecore.Dataset#getMissing <em>Missing</em>}</li>
 *   <li>{@link org.simaudit.model.internal.ecore.Dataset#getSheet <em>Sheet</em>}</li>
 *   <li>{@link org.simaudit.model.internal.ecore.Dataset#getStart <em>Start</em>}</li>
 *   <li>{@link org.simaudit.model.internal.ecore.Dataset#getZone <em>Zone</em>}</li>
 *   <li>{@link org.simaudit.model.internal.ecore.Dataset#getStamps <em>Stamps</em>}</li>
 *   <li>{@link org.simaudit.model.internal.ecore.Dataset#getUntil <em>Until</em>}</li>
 *   <li>{@link org.simaudit.model.internal.ecore.Dataset#getBelow <em>Below</em>}</li>
 *   <li>{@link org.simaudit.model.internal.ecore.Dataset#getNames <em>Names</em>}</li>
 *   <li>{@link org.simaudit.model.internal.ecore.Dataset#getValues <em>Values</em>}</li>
 *   <li>{@link org.simaudit.model.internal.ecore.Dataset#getUnits <em>Units</em>}</li>
 *   <li>{@link org.simaudit.model.internal.ecore.Dataset#getNotes <em>Notes</em>}</li>
 * </ul>
 *
 * @see org.simaudit.model.internal.ecore.PlanPackage#getDataset()
 * @generated
 */
public interface Dataset extends EObject {
	/**
	 * Returns the value of the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Identifies the element. Unique in the file, and without spaces, colons, slashes or number signs.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Id</em>' attribute.
	 * @see #setId(String)
	 * @see org.simaudit.model.internal.ecore.PlanPackage#getDataset_Id()
	 * @generated
	 */
	String getId();

	/**
	 * Sets the value of the '{@link org.simaudit.model.internal.ecore.Dataset#getId <em>Id</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Id</em>' attribute.
	 * @see #getId()
	 * @generated
	 */
	void setId(String value);

	/**
	 * Returns the value of the '<em><b>Files</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Globs relative to the plan, with semicolons between them.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Files</em>' attribute.
	 * @see #setFiles(String)
	 * @see org.simaudit.model.internal.ecore.PlanPackage#getDataset_Files()
	 * @generated
	 */
	String getFiles();

	/**
	 * Sets the value of the '{@link org.simaudit.model.internal.ecore.Dataset#getFiles <em>Files</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Files</em>' attribute.
	 * @see #getFiles()
	 * @generated
	 */
	void setFiles(String value);

	/**
	 * Returns the value of the '<em><b>Where</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Keeps the runs with these attributes: `tills=3; policy=fifo`.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Where</em>' attribute.
	 * @see #setWhere(String)
	 * @see org.simaudit.model.internal.ecore.PlanPackage#getDataset_Where()
	 * @generated
	 */
	String getWhere();

	/**
	 * Sets the value of the '{@link org.simaudit.model.internal.ecore.Dataset#getWhere <em>Where</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Where</em>' attribute.
	 * @see #getWhere()
	 * @generated
	 */
	void setWhere(String value);

	/**
	 * Returns the value of the '<em><b>Purpose</b></em>' attribute.
	 * The literals are from the enumeration {@link org.simaudit.model.internal.ecore.DataPurpose}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * `calibration` if the model was fitted to these data, `validation` if not.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Purpose</em>' attribute.
	 * @see org.simaudit.model.internal.ecore.DataPurpose
	 * @see #isSetPurpose()
	 * @see #unsetPurpose()
	 * @see #setPurpose(DataPurpose)
	 * @see org.simaudit.model.internal.ecore.PlanPackage#getDataset_Purpose()
	 * @generated
	 */
	DataPurpose getPurpose();

	/**
	 * Sets the value of the '{@link org.simaudit.model.internal.ecore.Dataset#getPurpose <em>Purpose</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Purpose</em>' attribute.
	 * @see org.simaudit.model.internal.ecore.DataPurpose
	 * @see #isSetPurpose()
	 * @see #unsetPurpose()
	 * @see #getPurpose()
	 * @generated
	 */
	void setPurpose(DataPurpose value);

	/**
	 * Unsets the value of the '{@link org.simaudit.model.internal.ecore.Dataset#getPurpose <em>Purpose</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetPurpose()
	 * @see #getPurpose()
	 * @see #setPurpose(DataPurpose)
	 * @generated
	 */
	void unsetPurpose();

	/**
	 * Returns whether the value of the '{@link org.simaudit.model.internal.ecore.Dataset#getPurpose <em>Purpose</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Purpose</em>' attribute is set.
	 * @see #unsetPurpose()
	 * @see #getPurpose()
	 * @see #setPurpose(DataPurpose)
	 * @generated
	 */
	boolean isSetPurpose();

	/**
	 * Returns the value of the '<em><b>Key</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The columns or run attributes that identify a row or a run, separated by semicolons. The sides pair on their values.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Key</em>' attribute.
	 * @see #setKey(String)
	 * @see org.simaudit.model.internal.ecore.PlanPackage#getDataset_Key()
	 * @generated
	 */
	String getKey();

	/**
	 * Sets the value of the '{@link org.simaudit.model.internal.ecore.Dataset#getKey <em>Key</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Key</em>' attribute.
	 * @see #getKey()
	 * @generated
	 */
	void setKey(String value);

	/**
	 * Returns the value of the '<em><b>Run</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The column that splits a table into runs.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Run</em>' attribute.
	 * @see #setRun(String)
	 * @see org.simaudit.model.internal.ecore.PlanPackage#getDataset_Run()
	 * @generated
	 */
	String getRun();

	/**
	 * Sets the value of the '{@link org.simaudit.model.internal.ecore.Dataset#getRun <em>Run</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Run</em>' attribute.
	 * @see #getRun()
	 * @generated
	 */
	void setRun(String value);

	/**
	 * Returns the value of the '<em><b>Time</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The axis column.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Time</em>' attribute.
	 * @see #setTime(String)
	 * @see org.simaudit.model.internal.ecore.PlanPackage#getDataset_Time()
	 * @generated
	 */
	String getTime();

	/**
	 * Sets the value of the '{@link org.simaudit.model.internal.ecore.Dataset#getTime <em>Time</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Time</em>' attribute.
	 * @see #getTime()
	 * @generated
	 */
	void setTime(String value);

	/**
	 * Returns the value of the '<em><b>Format</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The kind of file.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Format</em>' attribute.
	 * @see #setFormat(String)
	 * @see org.simaudit.model.internal.ecore.PlanPackage#getDataset_Format()
	 * @generated
	 */
	String getFormat();

	/**
	 * Sets the value of the '{@link org.simaudit.model.internal.ecore.Dataset#getFormat <em>Format</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Format</em>' attribute.
	 * @see #getFormat()
	 * @generated
	 */
	void setFormat(String value);

	/**
	 * Returns the value of the '<em><b>Encoding</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The character set.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Encoding</em>' attribute.
	 * @see #setEncoding(String)
	 * @see org.simaudit.model.internal.ecore.PlanPackage#getDataset_Encoding()
	 * @generated
	 */
	String getEncoding();

	/**
	 * Sets the value of the '{@link org.simaudit.model.internal.ecore.Dataset#getEncoding <em>Encoding</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Encoding</em>' attribute.
	 * @see #getEncoding()
	 * @generated
	 */
	void setEncoding(String value);

	/**
	 * Returns the value of the '<em><b>Separator</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The character between cells.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Separator</em>' attribute.
	 * @see #setSeparator(String)
	 * @see org.simaudit.model.internal.ecore.PlanPackage#getDataset_Separator()
	 * @generated
	 */
	String getSeparator();

	/**
	 * Sets the value of the '{@link org.simaudit.model.internal.ecore.Dataset#getSeparator <em>Separator</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Separator</em>' attribute.
	 * @see #getSeparator()
	 * @generated
	 */
	void setSeparator(String value);

	/**
	 * Returns the value of the '<em><b>Decimal</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The decimal mark.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Decimal</em>' attribute.
	 * @see #setDecimal(String)
	 * @see org.simaudit.model.internal.ecore.PlanPackage#getDataset_Decimal()
	 * @generated
	 */
	String getDecimal();

	/**
	 * Sets the value of the '{@link org.simaudit.model.internal.ecore.Dataset#getDecimal <em>Decimal</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Decimal</em>' attribute.
	 * @see #getDecimal()
	 * @generated
	 */
	void setDecimal(String value);

	/**
	 * Returns the value of the '<em><b>Date Format</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A pattern such as `dd/MM/yyyy`.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Date Format</em>' attribute.
	 * @see #setDateFormat(String)
	 * @see org.simaudit.model.internal.ecore.PlanPackage#getDataset_DateFormat()
	 * @generated
	 */
	String getDateFormat();

	/**
	 * Sets the value of the '{@link org.simaudit.model.internal.ecore.Dataset#getDateFormat <em>Date Format</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Date Format</em>' attribute.
	 * @see #getDateFormat()
	 * @generated
	 */
	void setDateFormat(String value);

	/**
	 * Returns the value of the '<em><b>Missing</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The files' own marks for a missing value, separated by semicolons.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Missing</em>' attribute.
	 * @see #setMissing(String)
	 * @see org.simaudit.model.internal.ecore.PlanPackage#getDataset_Missing()
	 * @generated
	 */
	String getMissing();

	/**
	 * Sets the value of the '{@link org.simaudit.model.internal.ecore.Dataset#getMissing <em>Missing</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Missing</em>' attribute.
	 * @see #getMissing()
	 * @generated
	 */
	void setMissing(String value);

	/**
	 * Returns the value of the '<em><b>Sheet</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The sheet of a workbook.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Sheet</em>' attribute.
	 * @see #setSheet(String)
	 * @see org.simaudit.model.internal.ecore.PlanPackage#getDataset_Sheet()
	 * @generated
	 */
	String getSheet();

	/**
	 * Sets the value of the '{@link org.simaudit.model.internal.ecore.Dataset#getSheet <em>Sheet</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Sheet</em>' attribute.
	 * @see #getSheet()
	 * @generated
	 */
	void setSheet(String value);

	/**
	 * Returns the value of the '<em><b>Start</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The date at which an axis of numbers is 0, such as `2024-03-31T08:00`.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Start</em>' attribute.
	 * @see #setStart(String)
	 * @see org.simaudit.model.internal.ecore.PlanPackage#getDataset_Start()
	 * @generated
	 */
	String getStart();

	/**
	 * Sets the value of the '{@link org.simaudit.model.internal.ecore.Dataset#getStart <em>Start</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Start</em>' attribute.
	 * @see #getStart()
	 * @generated
	 */
	void setStart(String value);

	/**
	 * Returns the value of the '<em><b>Zone</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The zone of stamps that state none, such as `Europe/Berlin` or `+10:00`.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Zone</em>' attribute.
	 * @see #setZone(String)
	 * @see org.simaudit.model.internal.ecore.PlanPackage#getDataset_Zone()
	 * @generated
	 */
	String getZone();

	/**
	 * Sets the value of the '{@link org.simaudit.model.internal.ecore.Dataset#getZone <em>Zone</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Zone</em>' attribute.
	 * @see #getZone()
	 * @generated
	 */
	void setZone(String value);

	/**
	 * Returns the value of the '<em><b>Stamps</b></em>' attribute.
	 * The literals are from the enumeration {@link org.simaudit.model.internal.ecore.StampMeaning}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether a value stands for an `instant`, or for the interval that has its `start` or `end` at the stamp.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Stamps</em>' attribute.
	 * @see org.simaudit.model.internal.ecore.StampMeaning
	 * @see #isSetStamps()
	 * @see #unsetStamps()
	 * @see #setStamps(StampMeaning)
	 * @see org.simaudit.model.internal.ecore.PlanPackage#getDataset_Stamps()
	 * @generated
	 */
	StampMeaning getStamps();

	/**
	 * Sets the value of the '{@link org.simaudit.model.internal.ecore.Dataset#getStamps <em>Stamps</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Stamps</em>' attribute.
	 * @see org.simaudit.model.internal.ecore.StampMeaning
	 * @see #isSetStamps()
	 * @see #unsetStamps()
	 * @see #getStamps()
	 * @generated
	 */
	void setStamps(StampMeaning value);

	/**
	 * Unsets the value of the '{@link org.simaudit.model.internal.ecore.Dataset#getStamps <em>Stamps</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetStamps()
	 * @see #getStamps()
	 * @see #setStamps(StampMeaning)
	 * @generated
	 */
	void unsetStamps();

	/**
	 * Returns whether the value of the '{@link org.simaudit.model.internal.ecore.Dataset#getStamps <em>Stamps</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Stamps</em>' attribute is set.
	 * @see #unsetStamps()
	 * @see #getStamps()
	 * @see #setStamps(StampMeaning)
	 * @generated
	 */
	boolean isSetStamps();

	/**
	 * Returns the value of the '<em><b>Until</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The column with the end of each row's interval, as on a bill.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Until</em>' attribute.
	 * @see #setUntil(String)
	 * @see org.simaudit.model.internal.ecore.PlanPackage#getDataset_Until()
	 * @generated
	 */
	String getUntil();

	/**
	 * Sets the value of the '{@link org.simaudit.model.internal.ecore.Dataset#getUntil <em>Until</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Until</em>' attribute.
	 * @see #getUntil()
	 * @generated
	 */
	void setUntil(String value);

	/**
	 * Returns the value of the '<em><b>Below</b></em>' attribute.
	 * The literals are from the enumeration {@link org.simaudit.model.internal.ecore.BelowLimit}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What a cell such as `<0.5` counts as: `half` of that, `zero`, or the `limit` itself.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Below</em>' attribute.
	 * @see org.simaudit.model.internal.ecore.BelowLimit
	 * @see #isSetBelow()
	 * @see #unsetBelow()
	 * @see #setBelow(BelowLimit)
	 * @see org.simaudit.model.internal.ecore.PlanPackage#getDataset_Below()
	 * @generated
	 */
	BelowLimit getBelow();

	/**
	 * Sets the value of the '{@link org.simaudit.model.internal.ecore.Dataset#getBelow <em>Below</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Below</em>' attribute.
	 * @see org.simaudit.model.internal.ecore.BelowLimit
	 * @see #isSetBelow()
	 * @see #unsetBelow()
	 * @see #getBelow()
	 * @generated
	 */
	void setBelow(BelowLimit value);

	/**
	 * Unsets the value of the '{@link org.simaudit.model.internal.ecore.Dataset#getBelow <em>Below</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetBelow()
	 * @see #getBelow()
	 * @see #setBelow(BelowLimit)
	 * @generated
	 */
	void unsetBelow();

	/**
	 * Returns whether the value of the '{@link org.simaudit.model.internal.ecore.Dataset#getBelow <em>Below</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Below</em>' attribute is set.
	 * @see #unsetBelow()
	 * @see #getBelow()
	 * @see #setBelow(BelowLimit)
	 * @generated
	 */
	boolean isSetBelow();

	/**
	 * Returns the value of the '<em><b>Names</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * In a long table, the column that names each row's series.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Names</em>' attribute.
	 * @see #setNames(String)
	 * @see org.simaudit.model.internal.ecore.PlanPackage#getDataset_Names()
	 * @generated
	 */
	String getNames();

	/**
	 * Sets the value of the '{@link org.simaudit.model.internal.ecore.Dataset#getNames <em>Names</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Names</em>' attribute.
	 * @see #getNames()
	 * @generated
	 */
	void setNames(String value);

	/**
	 * Returns the value of the '<em><b>Values</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * In a long table, the column of values, by default `value`.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Values</em>' attribute.
	 * @see #setValues(String)
	 * @see org.simaudit.model.internal.ecore.PlanPackage#getDataset_Values()
	 * @generated
	 */
	String getValues();

	/**
	 * Sets the value of the '{@link org.simaudit.model.internal.ecore.Dataset#getValues <em>Values</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Values</em>' attribute.
	 * @see #getValues()
	 * @generated
	 */
	void setValues(String value);

	/**
	 * Returns the value of the '<em><b>Units</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * In a long table, the column of units.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Units</em>' attribute.
	 * @see #setUnits(String)
	 * @see org.simaudit.model.internal.ecore.PlanPackage#getDataset_Units()
	 * @generated
	 */
	String getUnits();

	/**
	 * Sets the value of the '{@link org.simaudit.model.internal.ecore.Dataset#getUnits <em>Units</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Units</em>' attribute.
	 * @see #getUnits()
	 * @generated
	 */
	void setUnits(String value);

	/**
	 * Returns the value of the '<em><b>Notes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Free text for the readers of the plan.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Notes</em>' attribute.
	 * @see #setNotes(String)
	 * @see org.simaudit.model.internal.ecore.PlanPackage#getDataset_Notes()
	 * @generated
	 */
	String getNotes();

	/**
	 * Sets the value of the '{@link org.simaudit.model.internal.ecore.Dataset#getNotes <em>Notes</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Notes</em>' attribute.
	 * @see #getNotes()
	 * @generated
	 */
	void setNotes(String value);

} // Dataset
